import {
  createApiKey,
  createPlayerToken,
  findUsers,
  getMe,
  listPublicKeys,
  login,
  refresh,
  register,
} from '@playfield/contracts';
import { anyOf, anyone, open, privilege, scope, user } from '../access/access';
import { type Route, route } from '../routing/route';

export const authRoutes: Route[] = [
  route('POST', '/v1/auth/register', register, { allow: open, status: 201 }),
  route('POST', '/v1/auth/login', login, { allow: open }),
  route('POST', '/v1/auth/refresh', refresh, { allow: open }),
  route('GET', '/.well-known/jwks.json', listPublicKeys, { allow: open }),
  route('GET', '/v1/me', getMe, { allow: user }),
  route('GET', '/v1/users/names', findUsers, { allow: anyone }),
  route('POST', '/v1/games/{game}/api-keys', createApiKey, {
    allow: privilege('publish'),
    status: 201,
  }),
  route('POST', '/v1/games/{game}/player-tokens', createPlayerToken, {
    allow: anyOf(privilege('play'), scope('players:tokens')),
    status: 201,
  }),
];
