import { z } from 'zod';
import { timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { page } from '../core/paging';
import { definitionOperations, stored, titled } from './definitions';
import { attributePath, eventTrigger } from './game-events';
import { prizeNames, prizes } from './rewards';
import { playerPage } from './tenant';

const fields = titled.extend({
  ...eventTrigger.shape,
  target: z.number().positive().max(Number.MAX_SAFE_INTEGER).default(1),
  progress_field: attributePath.nullable().default(null).describe('Without one, each event is 1'),
  aggregate: z.enum(['sum', 'max']).default('sum'),
  rewards: prizes,
});
export type AchievementFields = z.output<typeof fields>;

export const achievementOperations = definitionOperations({
  name: 'Achievement',
  noun: 'an achievement',
  fields,
  view: fields.extend(stored.shape).meta({ id: 'Achievement' }),
});

const progress = fields
  .pick({ name: true, description: true, target: true })
  .extend({
    id: z.string(),
    progress: z.number(),
    completed_at: timestamp.nullable(),
    prizes: prizeNames,
  })
  .meta({ id: 'AchievementProgress' });
export type AchievementProgress = z.output<typeof progress>;

export const listPlayerAchievements = operation('engagement.listPlayerAchievements', {
  summary: "List a game's active achievements, with a player's progress in each",
  input: playerPage,
  output: page(progress),
  errors: ['NOT_FOUND'],
});
