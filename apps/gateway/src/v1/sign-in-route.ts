import type { Operation } from '@playfield/contracts';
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
    handle: ({ request, bus, caller }) => {
      const agent = request.headers['user-agent']?.replace(/\p{Cc}/gu, ' ').trim();
      const device = agent?.slice(0, MAX_DEVICE_LENGTH) || undefined;
      return bus.call(operation, { device, ...readInput(request) }, caller);
    },
  };
}
