import * as ops from '@playfield/contracts';
import { anyone, gameServer, privilege, user } from '../access/access';
import { type Route, route } from '../routing/route';

const SERVER = '/v1/servers/{id}';
const hosts = { allow: privilege('host') };

export const serverRoutes: Route[] = [
  route('GET', '/v1/games/{game}/settings', ops.readGameSettings, { allow: anyone }),
  route('PATCH', '/v1/games/{game}/settings', ops.updateGameSettings, {
    allow: privilege('publish'),
  }),

  route('GET', '/v1/servers', ops.listServers, { allow: anyone }),
  route('GET', SERVER, ops.getServer, { allow: anyone }),
  route('GET', `${SERVER}/players`, ops.listServerPlayers, { allow: anyone }),
  route('GET', '/v1/me/servers', ops.listOwnServers, { allow: user }),

  route('POST', '/v1/servers', ops.registerServer, { ...hosts, status: 201 }),
  route('PATCH', SERVER, ops.updateServer, hosts),
  route('DELETE', SERVER, ops.removeServer, { ...hosts, status: 204 }),
  route('POST', `${SERVER}/token`, ops.replaceServerToken, hosts),
  route('PUT', `${SERVER}/quarantine`, ops.quarantineServer, { allow: privilege('moderate') }),

  route('POST', '/v1/servers/self/heartbeat', ops.heartbeat, { allow: gameServer }),
  route('POST', '/v1/servers/self/token', ops.rotateServerToken, { allow: gameServer }),
];
