import { open } from '../access/access';
import type { Method, Route } from '../routing/route';

const METHODS: Method[] = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

/** Podium answers 405 where a path is right and the method is not. */
export function withOtherMethodsRefused(routes: Route[]): Route[] {
  const refusals = [...new Set(routes.map(({ path }) => path))].flatMap((path) => {
    const served = routes.filter((route) => route.path === path).map(({ method }) => method);
    return METHODS.filter((method) => !served.includes(method)).map((method): Route => ({
      method,
      path,
      allow: open,
      status: 405,
      handle: ({ reply }) => {
        reply.header('allow', served.join(', '));
        return 'Method Not Allowed';
      },
    }));
  });
  return [...routes, ...refusals];
}
