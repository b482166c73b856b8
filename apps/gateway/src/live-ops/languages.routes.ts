import {
  createLanguage,
  deleteLanguage,
  getLanguage,
  listLanguages,
  nothing,
  updateLanguage,
} from '@playfield/contracts';
import { user } from '../access/access';
import { type Route, route } from '../routing/route';
import { apiRoute, bodyOf, byId, deleted, staff } from './api-route';

const changes = createLanguage.input.partial();

export const languageRoutes: Route[] = [
  apiRoute('GET', '/languages', {
    address: nothing,
    handle: async (_, { bus, caller }) => (await bus.call(listLanguages, {}, caller)).items,
  }),
  route('GET', '/api/languages/{id}', getLanguage, { allow: user }),
  route('POST', '/api/languages', createLanguage, { allow: staff, status: 201 }),
  apiRoute('PUT', '/languages/{id}', {
    allow: staff,
    address: byId,
    handle: ({ id }, exchange) =>
      exchange.bus.call(updateLanguage, { ...bodyOf(exchange, changes), id }, exchange.caller),
  }),
  apiRoute('DELETE', '/languages/{id}', {
    allow: staff,
    address: byId,
    handle: (address, { bus, caller }) =>
      deleted('language', bus.call(deleteLanguage, address, caller)),
  }),
];
