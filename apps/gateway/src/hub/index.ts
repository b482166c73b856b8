import { DomainError } from '@playfield/contracts';
import { anyone, open } from '../access/access';
import type { Api } from '../routing/api';
import type { Method, Route } from '../routing/route';
import { accountRoutes } from './accounts.routes';
import { strapiError } from './errors';
import { readRoutes } from './reading/reads.routes';
import { writeRoutes } from './writing/writes.routes';

const graphqlRoutes = (['GET', 'POST'] as const).map((method): Route => ({
  method,
  path: '/hub/graphql',
  allow: anyone,
  // Loaded on first use: most gateways never need it.
  handle: async (exchange) => (await import('./graphql/answer')).answerGraphql(exchange),
}));

function unknownRoute(method: Method): Route {
  return {
    method,
    path: '/hub/*',
    allow: open,
    handle: () => {
      throw new DomainError('NOT_FOUND', 'The hub has no such route.');
    },
  };
}

/** The community hub, which speaks as Strapi 3 does. */
export const hubApi: Api = {
  routes: [
    ...accountRoutes,
    ...readRoutes,
    ...writeRoutes,
    ...graphqlRoutes,
    ...(['GET', 'POST', 'PUT', 'PATCH', 'DELETE'] as const).map(unknownRoute),
  ],
  renderError: strapiError,
};
