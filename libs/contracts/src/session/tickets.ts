import { z } from 'zod';
import { publicUser } from '../auth/accounts';
import { event } from '../core/event';
import { gameSlug, longId, nothing, port, serialId, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';
import { gameSupports } from '../game/settings';
import { character } from '../player/characters';
import { countryCode, serverType } from '../server/servers';

/** How long Play waits for a server that is being provisioned. */
export const PROVISION_WAIT_SECONDS = 20;

export const ticket = z
  .object({
    id: longId,
    token: z.string().describe('Give this to the server when you connect'),
    server: z.object({ id: serialId, host: z.string(), port }),
    expires_at: timestamp,
  })
  .meta({ id: 'Ticket' });
export type Ticket = z.output<typeof ticket>;

export const admission = z
  .object({
    session: z.object({
      id: longId,
      user_id: userId,
      character_id: serialId,
      game_id: serialId,
      server_id: serialId,
      server_type: serverType,
      created_at: timestamp,
      joined_at: timestamp,
    }),
    user: publicUser,
    character: character.describe('Without what the game does not support'),
    supports: gameSupports,
  })
  .meta({ id: 'Admission' });
export type Admission = z.output<typeof admission>;

export const startSession = operation('session.start', {
  summary: 'Hold a seat on a server and issue a ticket for it',
  input: z.object({
    game: gameSlug,
    character_id: serialId.optional(),
    country: countryCode.optional().describe("Where to prefer a server; by default the account's"),
    server_id: serialId.optional().describe('Join this server, or none'),
    friend_id: userId.optional().describe("Join this friend's server, or none"),
    party_id: serialId.optional().describe('Seat all of the party that you lead, or nobody'),
  }),
  deadlineMs: (PROVISION_WAIT_SECONDS + 20) * 1000,
  output: ticket,
  errors: ['NOT_FOUND', 'CONFLICT', 'NO_CAPACITY', 'PURCHASE_REQUIRED'],
});

export const validateTicket = operation('session.validate', {
  summary: 'Admit the holder of a ticket: once, and only on the server that it names',
  input: z.object({ token: z.string().min(1).max(256) }),
  output: admission,
  errors: ['NOT_FOUND', 'FORBIDDEN', 'BANNED', 'CONFLICT'],
});

export const endSession = operation('session.end', {
  summary: 'Give a seat back, as its player or its server',
  input: z.object({ id: longId }),
  output: nothing,
  errors: ['NOT_FOUND'],
});

export const playerJoined = event('session.player_joined', {
  summary: 'A server admitted a player',
  frequent: true,
  payload: z.object({ session_id: longId, game_id: serialId, user_id: userId }),
});
