import { open } from '../access/access';
import type { Api } from '../routing/api';
import type { Method, Route } from '../routing/route';
import { accountRoutes } from './accounts.routes';
import { notFound, portalError } from './errors';
import { gameRoutes } from './games.routes';
import { uploadApi } from './upload.routes';
import { userRoutes } from './users.routes';

function unknownRoute(method: Method): Route {
  return { method, path: '/api/v1/*', allow: open, handle: () => Promise.reject(notFound()) };
}

/** The game portal's API. Its upload reports errors as plain text, and so stands apart. */
export const portalApis: Api[] = [
  {
    routes: [
      ...accountRoutes,
      ...userRoutes,
      ...gameRoutes,
      ...(['GET', 'POST', 'PUT', 'PATCH', 'DELETE'] as const).map(unknownRoute),
    ],
    renderError: portalError,
  },
  uploadApi,
];
