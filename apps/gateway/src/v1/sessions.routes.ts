import * as ops from '@playfield/contracts';
import { anyOf, gameServer, privilege, user } from '../access/access';
import { type Route, route } from '../routing/route';

const PARTY = '/v1/me/party';
const players = { allow: privilege('play') };

export const sessionRoutes: Route[] = [
  route('POST', '/v1/sessions', ops.startSession, { ...players, status: 201 }),
  route('POST', '/v1/sessions/validate', ops.validateTicket, { allow: gameServer }),
  route('DELETE', '/v1/sessions/{id}', ops.endSession, {
    allow: anyOf(user, gameServer),
    status: 204,
  }),

  route('POST', '/v1/parties', ops.createParty, { ...players, status: 201 }),
  route('POST', '/v1/parties/join', ops.joinParty, players),
  route('GET', PARTY, ops.getParty, { allow: user }),
  route('DELETE', PARTY, ops.leaveParty, { allow: user, status: 204 }),
  route('DELETE', `${PARTY}/members/{user_id}`, ops.removePartyMember, {
    allow: user,
    status: 204,
  }),
  route('POST', `${PARTY}/ticket`, ops.claimPartyTicket, { ...players, status: 201 }),
];
