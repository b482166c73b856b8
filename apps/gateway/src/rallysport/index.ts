import { DomainError, ERROR_STATUS } from '@playfield/contracts';
import { pageRoute } from '../pages/pages';
import type { Api } from '../routing/api';
import { ROOT, tracksAt } from './addresses';
import { trackRoutes } from './tracks.routes';
import { userRoutes } from './users.routes';
import { FRAME } from './views';

/** The API and the pages of Rally-Sport Content, which RallySportED's tools talk to. */
export const rallySportApi: Api = {
  routes: [
    ...trackRoutes,
    ...userRoutes,
    pageRoute('GET', ROOT, FRAME, async ({ reply }) => await reply.redirect(tracksAt(), 303)),
    pageRoute('GET', `${ROOT}/*`, FRAME, () =>
      Promise.reject(new DomainError('NOT_FOUND', 'The resources here are tracks/ and users/.')),
    ),
  ],
  renderError: ({ code, message, details }) => ({
    status: ERROR_STATUS[code],
    body: { responseCode: ERROR_STATUS[code], errorMessage: message, rule: details?.['rule'] },
  }),
};
