import { DomainError } from '@playfield/contracts';
import { anyone } from '../access/access';
import { unknownPaths } from '../http/unknown-paths';
import type { Api } from '../routing/api';
import type { Route } from '../routing/route';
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

/** The community hub, which speaks as Strapi 3 does. */
export const hubApi: Api = {
  routes: [
    ...accountRoutes,
    ...readRoutes,
    ...writeRoutes,
    ...graphqlRoutes,
    ...unknownPaths(['/hub/*'], () => new DomainError('NOT_FOUND', 'The hub has no such route.')),
  ],
  renderError: strapiError,
};
