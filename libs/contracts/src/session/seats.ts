import { z } from 'zod';
import { longId, nothing, playerId, serialId, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';
import { serverState } from '../server/state';

export const endReason = z.enum(['left', 'elsewhere', 'banned', 'expired', 'server_gone']);
export type EndReason = z.output<typeof endReason>;

export const reportServer = operation('session.reportServer', {
  summary: "Take a server's state, extend its sessions, and name those that have ended",
  input: z.object({ server: serverState, sessions: z.array(longId).default([]) }),
  output: z.object({
    ended: z.array(z.object({ id: longId, reason: endReason.or(z.literal('unknown')) })),
  }),
});

export const countSeats = operation('session.countSeats', {
  summary: 'Tell how many seats are taken on these servers, and when that last changed',
  input: z.object({ server_ids: z.array(serialId).max(1_000) }),
  output: z.object({
    items: z.array(z.object({ id: serialId, taken: z.int(), used_at: timestamp })),
  }),
});

export const listJoined = operation('session.listJoined', {
  summary: 'Tell who has joined these servers and not left',
  input: z.object({ server_ids: z.array(serialId).max(10) }),
  output: z.object({ items: z.array(z.object({ server_id: serialId, user_id: userId })) }),
});

export const findRoom = operation('session.findRoom', {
  summary: 'Tell whether any one server of a game has this many seats free',
  input: z.object({ game_id: serialId, seats: z.int().min(1) }),
  output: z.object({ found: z.boolean() }),
});

export const closeEmptyServer = operation('session.closeEmptyServer', {
  summary: 'Seat nobody on a server from this version on, provided that it is empty',
  input: z.object({ id: serialId, version: longId }),
  output: z.object({ closed: z.boolean() }),
});

export const checkOwnPlayer = operation('session.checkOwnPlayer', {
  summary: 'Fail unless a player is on the calling server, or has only just left it',
  input: z.object({ user_id: playerId }),
  output: nothing,
  errors: ['FORBIDDEN'],
});
