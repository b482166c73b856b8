import { z } from 'zod';
import { event } from '../core/event';
import { longId, userId } from '../core/fields';

/** Events can arrive out of order: keep each pair's highest `version`, and ignore lower ones. */
export const relationChanged = event('player.relation_changed', {
  summary: 'Two users became or stopped being friends, or a block between them began or ended',
  payload: z.object({
    user_id: userId,
    other_id: userId,
    friends: z.boolean(),
    blocked: z.boolean().describe('Whether either has blocked the other'),
    version: longId,
  }),
});
