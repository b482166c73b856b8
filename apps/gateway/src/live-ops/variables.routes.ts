import {
  createVariable,
  deleteVariableById,
  listVariables,
  replaceVariable,
  serialId,
} from '@playfield/contracts';
import type { Route } from '../routing/route';
import { apiRoute, bodyOf, byId, deleted } from './api-route';
import { list, listing } from './lists';
import { gameOf } from './look-ups';
import { asVariable, draftOf, variableBody } from './variable-shapes';

const address = byId.extend({ var_id: serialId });
const replacement = variableBody.partial({ key: true });

export const variableRoutes: Route[] = [
  apiRoute('GET', '/games/{id}/variables', {
    address: byId.extend(listing.shape),
    handle: async ({ id, cursor }, exchange) => {
      const game = await gameOf(exchange, id, 'variables');
      return list(
        exchange,
        cursor,
        (page) => exchange.bus.call(listVariables, { ...page, game }, exchange.caller),
        (variables) => variables.map(asVariable),
      );
    },
  }),
  apiRoute('POST', '/games/{id}/variables', {
    status: 201,
    address: byId,
    handle: async ({ id }, exchange) => {
      const game = await gameOf(exchange, id, 'variables');
      const { key, ...body } = bodyOf(exchange, variableBody);
      return asVariable(
        await exchange.bus.call(createVariable, { game, key, ...draftOf(body) }, exchange.caller),
      );
    },
  }),
  apiRoute('PUT', '/games/{id}/variables/{var_id}', {
    address,
    handle: async ({ id, var_id }, exchange) => {
      const game = await gameOf(exchange, id, 'variables');
      const { key, ...body } = bodyOf(exchange, replacement);
      const variable = { game, id: var_id, key, ...draftOf(body) };
      return asVariable(await exchange.bus.call(replaceVariable, variable, exchange.caller));
    },
  }),
  apiRoute('DELETE', '/games/{id}/variables/{var_id}', {
    address,
    handle: async ({ id, var_id }, exchange) => {
      const variable = { game: await gameOf(exchange, id, 'variables'), id: var_id };
      return deleted('variable', exchange.bus.call(deleteVariableById, variable, exchange.caller));
    },
  }),
];
