import { createApiKey, createPlayerToken, listApiKeys, revokeApiKey } from '@playfield/contracts';
import { anyOf, privilege, scope, user } from '../access/access';
import { type Route, route } from '../routing/route';

export const keyRoutes: Route[] = [
  route('POST', '/v1/games/{game}/api-keys', createApiKey, {
    allow: privilege('publish'),
    status: 201,
  }),
  // An author who may no longer publish must still be able to revoke a key that has leaked.
  route('GET', '/v1/games/{game}/api-keys', listApiKeys, { allow: user }),
  route('DELETE', '/v1/games/{game}/api-keys/{id}', revokeApiKey, { allow: user, status: 204 }),
  route('POST', '/v1/games/{game}/player-tokens', createPlayerToken, {
    allow: anyOf(privilege('play'), scope('players:tokens')),
    status: 201,
  }),
];
