import { gameFileRoutes } from './builds/game-files.routes';
import { entitySystemApi } from './entity-system';
import { fileTreeApi } from './file-tree';
import { healthRoutes } from './health/health.routes';
import { hubApi } from './hub';
import { liveOpsApi } from './live-ops';
import { docsRoutes } from './openapi/docs.routes';
import { podiumApi } from './podium';
import { portalApis } from './portal';
import { rallySportApi } from './rallysport';
import { type Api, nativeError } from './routing/api';
import type { Route } from './routing/route';
import { v1Routes } from './v1';
import { sdkRoutes } from './web/sdk.routes';
import { webRoutes } from './web/web.routes';

const nativeRoutes = [...v1Routes, ...healthRoutes];

/** The routes that the OpenAPI document, and so the SDK, describes. */
export const DOCUMENTED_ROUTES: readonly Route[] = [...nativeRoutes, ...entitySystemApi.routes];

/** The native API first. A dialect is one more entry, with its own routes and error shape. */
export const APIS: readonly Api[] = [
  {
    routes: [
      ...nativeRoutes,
      ...docsRoutes(DOCUMENTED_ROUTES),
      ...gameFileRoutes,
      ...sdkRoutes,
      ...webRoutes,
    ],
    renderError: nativeError,
  },
  podiumApi,
  hubApi,
  ...portalApis,
  liveOpsApi,
  entitySystemApi,
  fileTreeApi,
  rallySportApi,
];
