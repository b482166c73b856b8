import { endSession, startSession, validateTicket } from '@playfield/contracts';
import { anyOf, gameServer, privilege, user } from '../access/access';
import { type Route, route } from '../routing/route';

export const sessionRoutes: Route[] = [
  route('POST', '/v1/sessions', startSession, { allow: privilege('play'), status: 201 }),
  route('POST', '/v1/sessions/validate', validateTicket, { allow: gameServer }),
  route('DELETE', '/v1/sessions/{id}', endSession, { allow: anyOf(user, gameServer), status: 204 }),
];
