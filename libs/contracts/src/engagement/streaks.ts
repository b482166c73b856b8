import { z } from 'zod';
import { line, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { page } from '../core/paging';
import { definitionOperations, stored, titled } from './definitions';
import { eventTrigger } from './game-events';
import { prizeNames, prizes } from './rewards';
import { playerPage } from './tenant';

const length = z.int().min(1).max(10_000).describe('Windows in a row');

const fields = titled.extend({
  ...eventTrigger.shape,
  window: z.enum(['daily', 'weekly', 'monthly']).default('daily'),
  time_zone: line(64).default('UTC').describe('An IANA time zone, such as Europe/Berlin'),
  milestones: z
    .array(z.object({ length, rewards: prizes }))
    .max(50)
    .default([]),
  repeatable: z.boolean().default(true).describe('Whether a new run earns the milestones again'),
});
export type StreakFields = z.output<typeof fields>;

export const streakOperations = definitionOperations({
  name: 'Streak',
  noun: 'a streak',
  fields,
  view: fields.extend(stored.shape).meta({ id: 'Streak' }),
});

const progress = fields
  .pick({ name: true, description: true, window: true, time_zone: true })
  .extend({
    id: z.string(),
    current: z.int().describe('0 once a window has been missed'),
    longest: z.int(),
    done_this_window: z.boolean(),
    window_ends_at: timestamp,
    milestones: z.array(z.object({ length, prizes: prizeNames, reached: z.boolean() })),
  })
  .meta({ id: 'StreakProgress' });
export type StreakProgress = z.output<typeof progress>;

export const listPlayerStreaks = operation('engagement.listPlayerStreaks', {
  summary: "List a game's active streaks, with a player's run in each",
  input: playerPage,
  output: page(progress),
  errors: ['NOT_FOUND'],
});
