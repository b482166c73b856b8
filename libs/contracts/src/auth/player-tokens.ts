import { z } from 'zod';
import { gameRef, gameSlug, playerId } from '../core/fields';
import { operation } from '../core/operation';

export const createPlayerToken = operation('auth.createPlayerToken', {
  summary: 'Issue a token that acts for one player in one game, and nowhere else',
  input: z.object({
    game: gameSlug,
    user_id: playerId
      .optional()
      .describe("The back end's own id of the player. A signed-in user leaves it out"),
  }),
  output: z.object({ token: z.string(), expires_in: z.int(), user_id: playerId, game: gameRef }),
  errors: ['NOT_FOUND', 'PURCHASE_REQUIRED'],
});
