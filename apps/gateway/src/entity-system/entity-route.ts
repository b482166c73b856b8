import {
  attributeName,
  configureOption,
  itemUuid,
  nothing,
  serialId,
  validate,
} from '@playfield/contracts';
import { z } from 'zod';
import type { Access } from '../access/access';
import { inputReader } from '../routing/request-input';
import type { Exchange, Method, Route } from '../routing/route';
import { worldReaders, worldWriters } from '../worlds/world-callers';

export const message = z
  .object({ code: z.int().describe('The HTTP status'), message: z.string() })
  .meta({ id: 'Message' });

export function done(text: string): z.output<typeof message> {
  return { code: 200, message: text };
}

const PARAMETERS = {
  id: serialId,
  uuid: itemUuid,
  type_uuid: itemUuid,
  start_uuid: itemUuid,
  end_uuid: itemUuid,
  node_uuid: itemUuid,
  name: attributeName,
  configure: configureOption,
};

/** A path's parameters are named as the operations' fields are. Each route has only some of them. */
export type Address = z.output<z.ZodObject<typeof PARAMETERS>>;

interface Definition extends Pick<Route, 'streamsBody'> {
  /** In the SDK, under `world`. */
  readonly name: string;
  readonly summary: string;
  readonly allow?: Access;
  readonly query?: 'configure';
  readonly body?: z.ZodObject;
  readonly output: z.ZodType;
  readonly handle: (address: Address, exchange: Exchange) => unknown;
}

export function entityRoute(
  method: Method,
  suffix: string,
  { name, summary, query, body, output, handle, ...options }: Definition,
): Route {
  const path = `/v1/worlds/{id}${suffix}`;
  const address = z.object(
    Object.fromEntries(
      Object.entries(PARAMETERS).filter(
        ([field]) => field === query || path.includes(`{${field}}`),
      ),
    ),
  );
  const readAddress = inputReader('GET', address);
  return {
    method,
    path,
    allow: method === 'GET' ? worldReaders : worldWriters,
    ...options,
    queryFields: query && [query],
    errorBody: message,
    docs: {
      name: `world.${name}`,
      summary,
      input: (body ?? nothing).extend(address.shape),
      output,
      errors: method === 'POST' ? ['NOT_FOUND', 'CONFLICT'] : ['NOT_FOUND'],
    },
    handle: (exchange) =>
      handle(validate(address, readAddress(exchange.request)) as Address, exchange),
  };
}
