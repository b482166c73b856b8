import { gameFileRoutes } from './builds/game-files.routes';
import { healthRoutes } from './health/health.routes';
import { hubApi } from './hub';
import { docsRoutes } from './openapi/docs.routes';
import { podiumApi } from './podium';
import { portalApis } from './portal';
import { type Api, nativeError } from './routing/api';
import type { Route } from './routing/route';
import { v1Routes } from './v1';
import { webRoutes } from './web/web.routes';

/** The routes that the OpenAPI document, and so the SDK, describes. */
export const DOCUMENTED_ROUTES: readonly Route[] = [...v1Routes, ...healthRoutes];

/** The native API first. A dialect is one more entry, with its own routes and error shape. */
export const APIS: readonly Api[] = [
  {
    routes: [
      ...DOCUMENTED_ROUTES,
      ...docsRoutes(DOCUMENTED_ROUTES),
      ...gameFileRoutes,
      ...webRoutes,
    ],
    renderError: nativeError,
  },
  podiumApi,
  hubApi,
  ...portalApis,
];
