import { unknownPaths } from '../http/unknown-paths';
import { type Api, nativeError } from '../routing/api';
import { noRoute } from '../web/bundled-files';
import { attributeRoutes } from './attributes.routes';
import { itemRoutes } from './items.routes';
import { systemRoutes } from './system.routes';

/** The Inexor entity system's REST API, with `/v1/worlds/{id}` as its base. */
export const entitySystemApi: Api = {
  routes: [
    ...systemRoutes,
    ...itemRoutes,
    ...attributeRoutes,
    ...unknownPaths(['/v1/worlds/{id}/entities/*', '/v1/worlds/{id}/relationships/*'], noRoute),
  ],
  renderError: (error, requestId) => {
    const { status, body } = nativeError(error, requestId);
    return {
      status,
      body: { ...(body as object), code: status, message: error.message, reason: error.code },
    };
  },
};
