import type { DefinitionOperations, Operation } from '@playfield/contracts';
import { anyOf, player, privilege, scope, trustedServer, user } from '../access/access';
import { type Method, type Route, route } from '../routing/route';

type Options = Pick<Route, 'allow' | 'status'>;

const forAnyPlayer = anyOf(scope('engagement:players'), trustedServer);

export const managers: Options = { allow: anyOf(privilege('publish'), scope('engagement:manage')) };
export const removers: Options = { ...managers, status: 204 };
export const readers: Options = { allow: anyOf(user, player, forAnyPlayer) };
export const players: Options = { allow: anyOf(privilege('play'), player, forAnyPlayer) };
export const givers: Options = { allow: anyOf(privilege('publish'), forAnyPlayer) };

/** Like `route`, but a request with a body may name its game in the query. `fixed` is input too. */
export function tenantRoute(
  method: Method,
  path: string,
  operation: Operation,
  options: Options,
  fixed: Readonly<Record<string, string>> = {},
): Route {
  const plain = route(method, path, operation, options);
  return {
    ...plain,
    handle: (exchange) => {
      const { request } = exchange;
      const { tenant_id, ...query } = request.query as { tenant_id?: unknown };
      // A blank `tenant_id=` leaves the game to the credentials.
      const named = tenant_id ? { tenant_id } : {};
      request.query = query;
      request.params = { ...named, ...fixed, ...(request.params as object) };
      return plain.handle(exchange);
    },
  };
}

/** A second path for an operation. OpenAPI and the SDK know only the first. */
export function alias(...declaration: Parameters<typeof tenantRoute>): Route {
  return { ...tenantRoute(...declaration), docs: undefined };
}

export function definitionRoutes(path: string, operations: DefinitionOperations<unknown>): Route[] {
  return [
    tenantRoute('POST', path, operations.create, managers),
    tenantRoute('GET', path, operations.list, managers),
    tenantRoute('GET', `${path}/{id}`, operations.get, managers),
    tenantRoute('PUT', `${path}/{id}`, operations.replace, managers),
    tenantRoute('DELETE', `${path}/{id}`, operations.remove, removers),
  ];
}
