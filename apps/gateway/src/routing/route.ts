import {
  type Caller,
  checkOwnPlayer,
  type Duty,
  dutyOf,
  type Operation,
  SERVICES,
  validate,
} from '@playfield/contracts';
import type { Bus } from '@playfield/messaging';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { Access } from '../access/access';
import { inputReader } from './request-input';

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

export type ProviderClass<Provider = unknown> = abstract new (...args: never[]) => Provider;

/** One request, from a caller whom its route lets through. */
export interface Exchange {
  readonly request: FastifyRequest;
  readonly reply: FastifyReply;
  readonly caller: Caller;
  readonly bus: Bus;
  /** Gives one of the gateway's providers. */
  readonly get: <Provider>(type: ProviderClass<Provider>) => Provider;
}

export interface Route {
  readonly method: Method;
  /** With `{name}` for a parameter, and `*` at the end for the rest of the path. */
  readonly path: string;
  readonly allow: Access;
  /** Runs before the caller is told, to put credentials that come another way into the headers. */
  readonly presentCredentials?: (request: FastifyRequest, get: Exchange['get']) => void;
  /** The status of success; 200 by default. */
  readonly status?: number;
  /** Its handler reads the body from `request.raw`, once the caller has been let in. */
  readonly streamsBody?: true;
  /** The fields of its input that come in the query, though it takes a body. */
  readonly queryFields?: readonly string[];
  /** The shape of its errors in OpenAPI, if that is not the native one. */
  readonly errorBody?: z.ZodType;
  /** What OpenAPI says of the route. The name, `group.method`, is its name in the SDK. */
  readonly docs?: Pick<Duty, 'name' | 'summary' | 'input' | 'output' | 'errors'>;
  /** Gives the answer's body, or `reply` once it has sent the answer itself. */
  readonly handle: (exchange: Exchange) => unknown;
}

interface RouteOptions extends Pick<Route, 'allow' | 'status'> {
  /** The name in the SDK, where two routes share an operation. */
  readonly name?: `${string}.${string}`;
}

/** Serves an operation as it is: the path's parameters and the query or body make its input. */
export function route(
  method: Method,
  path: string,
  operation: Operation,
  options: RouteOptions,
): Route {
  const { name = operation.name, ...rest } = options;
  const readInput = inputReader(method, operation.input);
  const actsForPlayer =
    'user_id' in operation.input.shape && options.allow.rules.some(({ trusted }) => trusted);
  return {
    ...rest,
    method,
    path,
    docs: { ...operation, name },
    handle: ({ request, bus, caller }) => {
      const input = readInput(request);
      if (!actsForPlayer || caller.kind !== 'server' || !caller.ownPlayersOnly)
        return bus.call(operation, input, caller);
      return bus
        .call(checkOwnPlayer, { user_id: input['user_id'] as string }, caller)
        .then(() => bus.call(operation, input, caller));
    },
  };
}

const addressee = z.object({ service: z.enum(SERVICES) });

/** Serves a duty of the service that the path's `{service}` names. */
export function dutyRoute(method: Method, path: string, duty: Duty, options: RouteOptions): Route {
  const readInput = inputReader(method, duty.input);
  return {
    ...options,
    method,
    path,
    docs: duty,
    handle: ({ request, bus, caller }) => {
      const { service } = validate(addressee, request.params);
      return bus.call(dutyOf(service, duty), readInput(request), caller);
    },
  };
}
