import { unknownPaths } from '../http/unknown-paths';
import type { Api } from '../routing/api';
import { accountRoutes } from './accounts.routes';
import { notFound, portalError } from './errors';
import { gameRoutes } from './games.routes';
import { uploadApi } from './upload.routes';
import { userRoutes } from './users.routes';

/** The game portal's API. Its upload reports errors as plain text, and so stands apart. */
export const portalApis: Api[] = [
  {
    routes: [
      ...accountRoutes,
      ...userRoutes,
      ...gameRoutes,
      ...unknownPaths(['/api/v1', '/api/v1/*'], notFound),
    ],
    renderError: portalError,
  },
  uploadApi,
];
