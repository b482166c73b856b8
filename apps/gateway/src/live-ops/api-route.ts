import { serialId, validate } from '@playfield/contracts';
import { z } from 'zod';
import { type Access, anyOf, privilege, user } from '../access/access';
import { inputReader } from '../routing/request-input';
import type { Exchange, Method, Route } from '../routing/route';

export const staff = privilege('moderate');
/** Staff, and a game's authors. Whose game it is shows once it has been looked up. */
export const writers = anyOf(staff, privilege('publish'));

export const byId = z.object({ id: serialId });

interface Definition<Address extends z.ZodObject> {
  /** By default any user for a GET, and `writers` for the rest. */
  readonly allow?: Access;
  readonly status?: number;
  /** What the path and the query hold. The body is read later, so that a 403 or 404 comes first. */
  readonly address: Address;
  readonly handle: (address: z.output<Address>, exchange: Exchange) => unknown;
}

export function apiRoute<Address extends z.ZodObject>(
  method: Method,
  path: string,
  { address, handle, allow = method === 'GET' ? user : writers, status }: Definition<Address>,
): Route {
  const readAddress = inputReader('GET', address);
  return {
    method,
    path: `/api${path}`,
    allow,
    status,
    handle: (exchange) => handle(validate(address, readAddress(exchange.request)), exchange),
  };
}

/** Clients send null for a field that they do not use, which is the same as leaving it out. */
export function bodyOf<Body extends z.ZodType>(
  { request }: Exchange,
  schema: Body,
): z.output<Body> {
  const { body = {} } = request;
  if (typeof body !== 'object' || body === null || Array.isArray(body))
    return validate(schema, body);
  return validate(
    schema,
    Object.fromEntries(Object.entries(body).filter(([, value]) => value !== null)),
  );
}

export async function deleted(
  noun: string,
  deletion: Promise<unknown>,
): Promise<{ message: string }> {
  await deletion;
  return { message: `${noun} deleted` };
}
