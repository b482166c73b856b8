import { z } from 'zod';
import { event } from '../core/event';
import { longId, userId } from '../core/fields';

/** Events can arrive out of order: keep each user's highest `version`, and ignore lower ones. */
export const scoreVisibilityChanged = event('auth.score_visibility_changed', {
  summary: "A ban began and hides a user's scores in every game, or their last such ban ended",
  payload: z.object({ user_id: userId, hidden: z.boolean(), version: longId }),
});
