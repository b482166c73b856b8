import type { Operation } from '@playfield/contracts';
import type { FastifyRequest } from 'fastify';
import { inputReader } from '../routing/request-input';
import { type Route, route } from '../routing/route';

const MAX_DEVICE_LENGTH = 255;

/** Serves an operation that begins a sign-in, naming it by the User-Agent if the body does not. */
export function signInRoute(
  path: string,
  operation: Operation,
  options: Pick<Route, 'allow' | 'status'>,
): Route {
  const readInput = inputReader('POST', operation.input);
  return {
    ...route('POST', path, operation, options),
    handle: ({ request, bus, caller }) =>
      bus.call(operation, { device: deviceOf(request), ...readInput(request) }, caller),
  };
}

export function deviceOf({ headers }: FastifyRequest): string | undefined {
  const agent = headers['user-agent']?.replace(/\p{Cc}/gu, ' ').trim();
  return agent?.slice(0, MAX_DEVICE_LENGTH) || undefined;
}
