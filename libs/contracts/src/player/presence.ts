import { z } from 'zod';
import { signal } from '../core/event';
import { longId, serialId, userId } from '../core/fields';
import { operation } from '../core/operation';

/** How often a gateway says who is still connected to it. Three missed reports end a connection. */
export const CONNECTION_REPORT_SECONDS = 15;
export const MAX_CONNECTIONS_PER_REPORT = 2_000;

export const presence = z
  .object({
    user_id: userId,
    status: z.enum(['offline', 'online', 'playing']),
    game_id: serialId.nullable(),
    server_id: serialId.nullable(),
  })
  .meta({ id: 'Presence' });
export type Presence = z.output<typeof presence>;

export const listFriendsPresent = operation('player.listFriendsPresent', {
  summary: 'List your friends who are online or playing',
  input: z.object({}),
  output: z.object({ items: z.array(presence) }),
});

export const reportConnections = operation('player.reportConnections', {
  summary:
    'Say which users are connected to a gateway, or no longer, and learn how far their inboxes go',
  input: z.object({
    gateway_id: z.uuid(),
    user_ids: z.array(userId).max(MAX_CONNECTIONS_PER_REPORT),
    connected: z.boolean(),
  }),
  output: z.object({ inboxes: z.array(z.object({ user_id: userId, last_id: longId })) }),
});

export const presenceChanged = signal('player.presence_changed', {
  summary: 'A user came, went, or began or stopped playing',
  payload: z.object({ presence, audience: z.array(userId) }),
});
