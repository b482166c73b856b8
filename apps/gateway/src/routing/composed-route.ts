import { validate } from '@playfield/contracts';
import type { z } from 'zod';
import { inputReader } from './request-input';
import type { Exchange, Method, Route } from './route';

interface Composition<Input extends z.ZodObject> extends Pick<Route, 'allow' | 'status'> {
  readonly docs: NonNullable<Route['docs']> & { readonly input: Input };
  readonly handle: (input: z.output<Input>, exchange: Exchange) => unknown;
}

/** A route that is no single operation, so that the gateway checks its input and does its work. */
export function composedRoute<Input extends z.ZodObject>(
  method: Method,
  path: string,
  { handle, ...options }: Composition<Input>,
): Route {
  const schema: Input = options.docs.input;
  const readInput = inputReader(method, schema);
  return {
    ...options,
    method,
    path,
    handle: (exchange) => handle(validate(schema, readInput(exchange.request)), exchange),
  };
}
