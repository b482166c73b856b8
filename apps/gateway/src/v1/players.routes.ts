import * as ops from '@playfield/contracts';
import { z } from 'zod';
import { anyOf, anyone, player, privilege, scope, trustedServer, user } from '../access/access';
import { PlayerSockets } from '../player-sockets/player-sockets';
import { inputReader } from '../routing/request-input';
import { type Route, route } from '../routing/route';
import { socketRoute } from '../sockets/socket-route';

const SAVES = '/v1/games/{game}/saves';
const own = { allow: user };
const savers = { allow: anyOf(user, player, scope('saves'), trustedServer) };

const socketQuery = z.object({ after: ops.lastSeen.optional() });
const readSocketQuery = inputReader('GET', socketQuery);

export const playerRoutes: Route[] = [
  route('GET', '/v1/users/{user_id}/profile', ops.getProfile, { allow: anyone }),
  route('PATCH', '/v1/me/profile', ops.editProfile, { allow: privilege('web') }),
  route('GET', '/v1/me/settings', ops.getSyncedSettings, own),
  route('PATCH', '/v1/me/settings', ops.mergeSyncedSettings, own),

  route('POST', '/v1/characters', ops.createCharacter, { allow: privilege('play'), status: 201 }),
  route('GET', '/v1/characters', ops.listCharacters, own),
  route('GET', '/v1/characters/{id}', ops.readCharacter, own),
  route('PATCH', '/v1/characters/{id}', ops.updateCharacter, { allow: privilege('play') }),
  route('DELETE', '/v1/characters/{id}', ops.deleteCharacter, { ...own, status: 204 }),

  route('GET', SAVES, ops.listSaves, savers),
  route('GET', `${SAVES}/{slot}`, ops.getSave, savers),
  route('PUT', `${SAVES}/{slot}`, ops.putSave, savers),
  route('DELETE', `${SAVES}/{slot}`, ops.deleteSave, { ...savers, status: 204 }),

  route('GET', '/v1/me/inbox', ops.listInbox, own),
  route('GET', '/v1/me/inbox/state', ops.getInboxState, own),
  route('POST', '/v1/me/inbox/read', ops.markInboxRead, own),
  socketRoute('/v1/me/ws', own, ({ request, caller, get }) =>
    get(PlayerSockets).open(
      ops.validate(socketQuery, readSocketQuery(request)).after,
      caller as ops.UserCaller,
    ),
  ),
];
