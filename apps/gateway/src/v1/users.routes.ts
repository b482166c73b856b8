import {
  checkInvite,
  createBan,
  createInvite,
  createUser,
  deleteInvite,
  eraseUser,
  findUsers,
  getUser,
  liftBan,
  listBans,
  listInvites,
  listUsers,
  lookUpUser,
  setUserActivation,
  updateUser,
} from '@playfield/contracts';
import { anyone, open, privilege } from '../access/access';
import { type Route, route } from '../routing/route';

const manager = privilege('manage_users');
const moderator = privilege('ban');
const inviter = privilege('invite');

export const userRoutes: Route[] = [
  route('GET', '/v1/users/names', findUsers, { allow: anyone }),
  route('GET', '/v1/users/lookup', lookUpUser, { allow: anyone }),
  route('GET', '/v1/users', listUsers, { allow: manager }),
  route('POST', '/v1/users', createUser, { allow: manager, status: 201 }),
  route('PATCH', '/v1/users/{user_id}', updateUser, { allow: manager }),
  route('GET', '/v1/users/{user_id}', getUser, { allow: manager }),
  route('PUT', '/v1/users/{user_id}/activation', setUserActivation, { allow: manager }),
  route('DELETE', '/v1/users/{user_id}', eraseUser, { allow: manager, status: 204 }),

  route('POST', '/v1/bans', createBan, { allow: moderator, status: 201 }),
  route('GET', '/v1/bans', listBans, { allow: moderator }),
  route('DELETE', '/v1/bans/{id}', liftBan, { allow: moderator, status: 204 }),

  route('POST', '/v1/invites', createInvite, { allow: inviter, status: 201 }),
  route('GET', '/v1/invites', listInvites, { allow: inviter }),
  route('GET', '/v1/invites/{code}', checkInvite, { allow: open }),
  route('DELETE', '/v1/invites/{code}', deleteInvite, { allow: inviter, status: 204 }),
];
