import { z } from 'zod';
import { event } from '../core/event';
import { longId, serialId, userId } from '../core/fields';
import { operation } from '../core/operation';

export const findPlaying = operation('session.findPlaying', {
  summary: 'Tell which of these users have joined a server and not left it',
  input: z.object({ user_ids: z.array(userId).max(2_000) }),
  output: z.object({
    items: z.array(z.object({ user_id: userId, game_id: serialId, server_id: serialId })),
  }),
});

export const playerLeft = event('session.player_left', {
  summary: 'The session of a player who had joined has ended',
  frequent: true,
  payload: z.object({ session_id: longId, game_id: serialId, user_id: userId }),
});
