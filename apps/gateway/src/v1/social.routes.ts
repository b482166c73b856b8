import * as ops from '@playfield/contracts';
import { anyone, privilege, user } from '../access/access';
import { type Route, route } from '../routing/route';

const own = { allow: user };
const undoing = { allow: user, status: 204 };
/** What reaches other people goes with the privilege to comment, so that one ban stops it all. */
const reaching = { allow: privilege('comment') };

export const socialRoutes: Route[] = [
  route('GET', '/v1/friends', ops.listFriends, own),
  route('GET', '/v1/friends/present', ops.listFriendsPresent, own),
  route('PUT', '/v1/friends/{user_id}', ops.befriend, reaching),
  route('DELETE', '/v1/friends/{user_id}', ops.unfriend, undoing),
  route('GET', '/v1/leaderboards/{game}/{board}/friends', ops.rankFriends, own),

  route('PUT', '/v1/follows/{user_id}', ops.follow, { ...reaching, status: 204 }),
  route('DELETE', '/v1/follows/{user_id}', ops.unfollow, undoing),
  route('GET', '/v1/users/{user_id}/followers', ops.listFollowers, { allow: anyone }),
  route('GET', '/v1/users/{user_id}/following', ops.listFollowing, { allow: anyone }),

  route('GET', '/v1/blocks', ops.listBlocks, own),
  route('PUT', '/v1/blocks/{user_id}', ops.block, { ...own, status: 204 }),
  route('DELETE', '/v1/blocks/{user_id}', ops.unblock, undoing),

  route('POST', '/v1/teams', ops.createTeam, { ...reaching, status: 201 }),
  route('GET', '/v1/teams', ops.listTeams, { allow: anyone }),
  route('GET', '/v1/teams/{id}', ops.getTeam, { allow: anyone }),
  route('PATCH', '/v1/teams/{id}', ops.updateTeam, reaching),
  route('DELETE', '/v1/teams/{id}', ops.deleteTeam, undoing),
  route('GET', '/v1/teams/{id}/members', ops.listTeamMembers, { allow: anyone }),
  route('PUT', '/v1/teams/{id}/members/{user_id}', ops.inviteToTeam, { ...reaching, status: 204 }),
  route('DELETE', '/v1/teams/{id}/members/{user_id}', ops.removeFromTeam, undoing),
  route('POST', '/v1/teams/{id}/join', ops.joinTeam, own),
  route('GET', '/v1/me/team-invitations', ops.listTeamInvitations, own),
];
