import * as ops from '@playfield/contracts';
import { anyOf, anyone, privilege, scope, user } from '../access/access';
import { LiveConfig } from '../live-config/live-config';
import { composedRoute } from '../routing/composed-route';
import { type Route, route } from '../routing/route';
import { socketRoute } from '../sockets/socket-route';

const GAME = '/v1/games/{game}';
const VARIABLE = `${GAME}/variables/{key}`;
const NOTIFICATION = `${GAME}/notifications/{id}`;

const readers = { allow: anyone };
const writers = { allow: anyOf(privilege('publish'), scope('config:write')) };
const staff = { allow: privilege('moderate') };

export const liveOpsRoutes: Route[] = [
  route('GET', '/v1/modules', ops.listModules, readers),
  route('GET', `${GAME}/modules`, ops.listGameModules, readers),
  route('POST', `${GAME}/modules`, ops.connectModule, { ...writers, status: 201 }),
  route('DELETE', `${GAME}/modules/{module_key}`, ops.disconnectModule, {
    ...writers,
    status: 204,
  }),

  route('GET', '/v1/languages', ops.listLanguages, readers),
  route('POST', '/v1/languages', ops.createLanguage, { ...staff, status: 201 }),
  route('GET', '/v1/languages/{id}', ops.getLanguage, readers),
  route('PATCH', '/v1/languages/{id}', ops.updateLanguage, staff),
  route('DELETE', '/v1/languages/{id}', ops.deleteLanguage, { ...staff, status: 204 }),

  route('GET', `${GAME}/members`, ops.listGameMembers, { allow: user }),
  route('POST', `${GAME}/members`, ops.addGameMember, { allow: privilege('publish'), status: 201 }),
  route('DELETE', `${GAME}/members/{user_id}`, ops.removeGameMember, {
    allow: privilege('publish'),
    status: 204,
  }),
  route('GET', '/v1/users/{user_id}/games', ops.listMemberships, { allow: user }),

  composedRoute('GET', `${GAME}/config`, {
    ...readers,
    docs: { ...ops.getConfig, output: ops.configValues },
    handle: async (input, { request, reply, bus, caller }) => {
      const { etag, values } = await bus.call(ops.getConfig, input, caller);
      reply.headers({ etag, 'cache-control': 'private, no-cache' });
      const known = request.headers['if-none-match'];
      return known === '*' || known?.includes(etag) ? reply.code(304).send() : values;
    },
  }),
  socketRoute(`${GAME}/config/ws`, readers, ({ request, caller, get }) =>
    get(LiveConfig).open((request.params as { game: string }).game, caller),
  ),
  route('GET', `${GAME}/variables`, ops.listVariables, readers),
  route('POST', `${GAME}/variables`, ops.createVariable, { ...writers, status: 201 }),
  route('GET', VARIABLE, ops.getVariable, readers),
  route('PUT', VARIABLE, ops.setVariable, writers),
  route('DELETE', VARIABLE, ops.deleteVariable, { ...writers, status: 204 }),
  route('GET', `${GAME}/variable-changes`, ops.listVariableChanges, {
    allow: anyOf(user, scope('config:read')),
  }),
  route('POST', `${GAME}/variable-changes/{id}/rollback`, ops.rollBackVariable, {
    ...writers,
    status: 201,
  }),

  route('GET', `${GAME}/notifications`, ops.listNotifications, readers),
  route('POST', `${GAME}/notifications`, ops.createNotification, { ...writers, status: 201 }),
  route('GET', NOTIFICATION, ops.getNotification, readers),
  route('PUT', NOTIFICATION, ops.replaceNotification, writers),
  route('DELETE', NOTIFICATION, ops.deleteNotification, { ...writers, status: 204 }),
  composedRoute('GET', `${NOTIFICATION}/rendered`, {
    ...readers,
    docs: ops.renderNotification,
    handle: (input, { request, reply, bus, caller }) => {
      reply.header('vary', 'accept-language, origin');
      const language = input.language || request.headers['accept-language'];
      return bus.call(ops.renderNotification, { ...input, language }, caller);
    },
  }),
];
