import { z } from 'zod';
import { gameSlug, playerId, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';

export const gameEvent = z
  .object({
    event_id: z.string(),
    event_type: z.string(),
    user_id: playerId,
    timestamp,
    attributes: z.record(z.string(), z.unknown()),
  })
  .meta({ id: 'GameEvent' });
export type GameEvent = z.output<typeof gameEvent>;

export const listGameEvents = operation('engagement.listEvents', {
  summary: 'List what players did in a game, the newest first',
  input: pageRequest.extend({ game: gameSlug }),
  output: page(gameEvent),
  errors: ['NOT_FOUND'],
});
