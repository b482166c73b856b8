import { z } from 'zod';
import { serialId, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';

export const character = z
  .object({ id: serialId, user_id: userId, name: z.string(), created_at: timestamp })
  .meta({ id: 'Character' });
export type Character = z.output<typeof character>;

export const chooseCharacter = operation('player.chooseCharacter', {
  summary: "Give the caller's character with this id, or their default one, made on first use",
  input: z.object({ character_id: serialId.optional() }),
  output: character,
  errors: ['NOT_FOUND'],
});

export const getCharacter = operation('player.getCharacter', {
  summary: 'Read a character',
  input: z.object({ id: serialId }),
  output: character,
  errors: ['NOT_FOUND'],
});
