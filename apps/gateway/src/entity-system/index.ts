import { type Api, nativeError } from '../routing/api';
import { attributeRoutes } from './attributes.routes';
import { itemRoutes } from './items.routes';
import { systemRoutes } from './system.routes';

/** The Inexor entity system's REST API, with `/v1/worlds/{id}` as its base. */
export const entitySystemApi: Api = {
  routes: [...systemRoutes, ...itemRoutes, ...attributeRoutes],
  renderError: (error, requestId) => {
    const { status, body } = nativeError(error, requestId);
    return {
      status,
      body: { ...(body as object), code: status, message: error.message, reason: error.code },
    };
  },
};
