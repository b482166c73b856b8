import { z } from 'zod';
import { line, nothing, serialId, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { contact } from './relations';

/** Counting open invitations. */
export const MAX_TEAM_MEMBERS = 1_000;
export const MAX_TEAMS_FOUNDED = 50;

export const team = z
  .object({
    id: serialId,
    name: z.string(),
    tag: z.string(),
    description: z.string(),
    founder_id: userId,
    home_map_id: serialId.nullable(),
    members: z.int(),
    created_at: timestamp,
    updated_at: timestamp,
  })
  .meta({ id: 'Team' });
export type Team = z.output<typeof team>;

const editable = z.object({
  name: line(100),
  tag: line(12).normalize('NFKC').describe('Unique, whatever its case'),
  description: z.string().trim().max(5_000).optional(),
  home_map_id: serialId.nullable().optional().describe('Content of type `map` or `world`'),
});

const teamAddress = z.object({ id: serialId });
const membership = teamAddress.extend({ user_id: userId });

export const createTeam = operation('player.createTeam', {
  summary: 'Found a team',
  input: editable,
  output: team,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const listTeams = operation('player.listTeams', {
  summary: 'List teams, the newest first',
  input: pageRequest.extend({
    member_id: userId.optional(),
    tag: line(12).normalize('NFKC').optional(),
  }),
  output: page(team),
});

export const getTeam = operation('player.getTeam', {
  summary: 'Read a team',
  input: teamAddress,
  output: team,
  errors: ['NOT_FOUND'],
});

export const updateTeam = operation('player.updateTeam', {
  summary: 'Change the given fields, as the founder; `founder_id` hands the team to a member',
  input: editable.partial().extend({ ...teamAddress.shape, founder_id: userId.optional() }),
  output: team,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const deleteTeam = operation('player.deleteTeam', {
  summary: 'Disband a team, as its founder or a moderator',
  input: teamAddress,
  output: nothing,
  errors: ['NOT_FOUND'],
});

export const listTeamMembers = operation('player.listTeamMembers', {
  summary: "List a team's members or, for its founder, those who are invited",
  input: pageRequest.extend({ ...teamAddress.shape, invited: z.boolean().default(false) }),
  output: page(contact),
  errors: ['NOT_FOUND'],
});

export const inviteToTeam = operation('player.inviteToTeam', {
  summary: 'Invite a user, as the founder',
  input: membership,
  output: nothing,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const listTeamInvitations = operation('player.listTeamInvitations', {
  summary: 'List the teams that have invited you',
  input: pageRequest,
  output: page(team),
});

export const joinTeam = operation('player.joinTeam', {
  summary: "Accept a team's invitation",
  input: teamAddress,
  output: team,
  errors: ['NOT_FOUND'],
});

export const removeFromTeam = operation('player.removeFromTeam', {
  summary: 'End a membership or an invitation: your own, or any as the founder',
  input: membership,
  output: nothing,
  errors: ['NOT_FOUND', 'CONFLICT'],
});
