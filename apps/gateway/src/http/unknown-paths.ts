import type { DomainError } from '@playfield/contracts';
import type { FastifyRequest } from 'fastify';
import { open } from '../access/access';
import type { Method, Route } from '../routing/route';

const METHODS: Method[] = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

/** Takes what a dialect's other routes do not, so that the 404 has the dialect's shape. */
export function unknownPaths(
  paths: string[],
  refusal: (request: FastifyRequest) => DomainError,
): Route[] {
  return paths.flatMap((path) =>
    METHODS.map((method): Route => ({
      method,
      path,
      allow: open,
      handle: ({ request }) => Promise.reject(refusal(request)),
    })),
  );
}
