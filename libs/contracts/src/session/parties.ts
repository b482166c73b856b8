import { z } from 'zod';
import { publicUser } from '../auth/accounts';
import { gameRef, gameSlug, nothing, serialId, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';
import { ticket } from './tickets';

export const MAX_PARTY_SIZE = 64;

export const party = z
  .object({
    id: serialId,
    game: gameRef,
    leader_id: userId,
    members: z.array(
      z.object({
        user: publicUser,
        ticket_waiting: z.boolean().describe('Whether a seat in the game is held and not yet used'),
      }),
    ),
    expires_at: timestamp,
  })
  .meta({ id: 'Party' });
export type Party = z.output<typeof party>;

export const createParty = operation('session.createParty', {
  summary: 'Lead a party for a game, leaving any other; its code is shown this once',
  input: z.object({ game: gameSlug }),
  output: party.extend({ code: z.string().describe('Give this to those who are to join') }),
  errors: ['NOT_FOUND', 'PURCHASE_REQUIRED'],
});

export const joinParty = operation('session.joinParty', {
  summary: 'Join a party, leaving any other, and so let its leader seat you in its game',
  input: z.object({ code: z.string().trim().min(1).max(256), character_id: serialId.optional() }),
  output: party,
  errors: ['NOT_FOUND', 'CONFLICT', 'PURCHASE_REQUIRED'],
});

export const getParty = operation('session.getParty', {
  summary: 'Read the party that you are in',
  input: nothing,
  output: party,
  errors: ['NOT_FOUND'],
});

export const leaveParty = operation('session.leaveParty', {
  summary: 'Leave your party; if you lead it, it ends',
  input: nothing,
  output: nothing,
});

export const removePartyMember = operation('session.removePartyMember', {
  summary: 'Take a member out of the party that you lead',
  input: z.object({ user_id: userId }),
  output: nothing,
  errors: ['NOT_FOUND'],
});

export const claimPartyTicket = operation('session.claimPartyTicket', {
  summary: "Get the ticket for the seat that your party's leader holds for you",
  input: nothing,
  output: ticket,
  errors: ['NOT_FOUND'],
});
