import { serialId } from '@playfield/contracts';
import { anyone } from '../../access/access';
import type { Exchange, Route } from '../../routing/route';
import { COLLECTIONS, type ModelName, MODELS } from '../model/models';
import { listingInUrl } from './listing';
import { Reader } from './reader';
import { noSuch, populate, readRecord } from './records';

export function idInPath({ request }: Exchange, name: ModelName): number {
  const { id } = request.params as { id: string };
  const { data } = serialId.safeParse(Number(id));
  if (!data) throw noSuch(name, id);
  return data;
}

function readRoutesOf(name: ModelName): Route[] {
  const model = MODELS[name];
  const get = (path: string, handle: Route['handle']): Route => ({
    method: 'GET',
    path: `/hub/${name}s${path}`,
    allow: anyone,
    handle,
  });
  return [
    get('', async (exchange) => {
      const reader = new Reader(exchange);
      const listing = listingInUrl(model, exchange.request.url);
      return populate(reader, model, await reader.list(model, listing));
    }),
    get('/count', (exchange) =>
      new Reader(exchange).count(model, listingInUrl(model, exchange.request.url)),
    ),
    get('/{id}', (exchange) => readRecord(exchange, name, idInPath(exchange, name))),
  ];
}

export const readRoutes: Route[] = COLLECTIONS.flatMap(readRoutesOf);
