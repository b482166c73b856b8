import { type Api, nativeError } from '../routing/api';
import { accountRoutes } from './accounts.routes';
import { balanceRoutes } from './balances.routes';
import { boardRoutes } from './boards.routes';
import { connectionRoutes } from './connections.routes';
import { gameRoutes } from './games.routes';
import { groupRoutes } from './groups.routes';
import { imageRoutes } from './images.routes';
import { inviteRoutes } from './invites.routes';
import { languageRoutes } from './languages.routes';
import { notificationRoutes } from './notifications.routes';
import { variableRoutes } from './variables.routes';

/** The live-ops API, at `/api`. It names everything by a number. */
export const liveOpsApi: Api = {
  routes: [
    ...accountRoutes,
    ...inviteRoutes,
    ...gameRoutes,
    ...languageRoutes,
    ...connectionRoutes,
    ...variableRoutes,
    ...imageRoutes,
    ...notificationRoutes,
    ...boardRoutes,
    ...groupRoutes,
    ...balanceRoutes,
  ],
  renderError: nativeError,
};
