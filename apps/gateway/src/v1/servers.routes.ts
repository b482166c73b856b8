import { heartbeat, registerServer, removeServer } from '@playfield/contracts';
import { gameServer, privilege } from '../access/access';
import { type Route, route } from '../routing/route';

export const serverRoutes: Route[] = [
  route('POST', '/v1/servers', registerServer, { allow: privilege('host'), status: 201 }),
  route('DELETE', '/v1/servers/{id}', removeServer, { allow: privilege('host'), status: 204 }),
  route('POST', '/v1/servers/self/heartbeat', heartbeat, { allow: gameServer }),
];
