import { z } from 'zod';
import { line, playerId, timestamp } from '../core/fields';
import { retryable } from '../core/money';
import { operation } from '../core/operation';
import {
  definitionId,
  definitionOperations,
  fullPage,
  period,
  stored,
  titled,
} from './definitions';
import { reward } from './rewards';
import { offsetRequest, tenantPlayer } from './tenant';
import { themeConfig } from './themes';

const segment = z.object({
  reward_id: definitionId.nullable().default(null).describe('Null wins nothing'),
  reward_item_id: definitionId.nullable().default(null).describe('Another name for `reward_id`'),
  probability: z.number().min(0).max(1e9).describe('A weight, relative to the others'),
  label: line(100).nullable().default(null),
});
export type Segment = z.output<typeof segment>;

const frequency = z.object({
  type: z.enum(['unlimited', 'daily_limit', 'total_limit', 'cooldown']),
  value: z
    .number()
    .max(1_000_000)
    .nullish()
    .describe('Spins, or the hours of a cooldown; ignored if `unlimited`'),
});
export type Frequency = z.output<typeof frequency>;

const wheelFields = titled.extend({
  active: z.boolean().default(true),
  config: period.extend({
    segments: z.array(segment).min(1).max(100),
    frequency: frequency.default({ type: 'unlimited' }),
    theme_id: definitionId.nullable().default(null),
    theme_overrides: themeConfig.nullable().default(null),
  }),
});
export type WheelFields = z.output<typeof wheelFields>;

const allowance = z.object({
  can_spin: z.boolean(),
  spins_left: z.int().nullable().describe('Today or ever, as the limit counts; else null'),
  next_spin_at: timestamp.nullable().describe('Null if the player can spin now, or never again'),
});
export type Allowance = z.output<typeof allowance>;

const wheel = wheelFields
  .extend({
    ...stored.shape,
    resolved_theme: themeConfig.describe('The theme, or the default one, with the overrides'),
    allowance: allowance.optional().describe('In a list that is for one player'),
  })
  .meta({ id: 'Wheel' });
export type Wheel = z.output<typeof wheel>;

export const wheelOperations = definitionOperations({
  name: 'Wheel',
  noun: 'a wheel',
  fields: wheelFields,
  view: wheel,
  listedWhole: true,
});

export const browseWheels = operation('engagement.browseWheels', {
  summary: "List a game's wheels, with when the player can spin each",
  input: fullPage.extend({
    ...tenantPlayer.shape,
    show: z
      .enum(['available', 'all'])
      .optional()
      .describe('By default `all` for those who manage the game and name `tenant_id`'),
  }),
  output: z.object({ wheels: z.array(wheel), next_cursor: z.string().nullable() }),
  errors: ['NOT_FOUND'],
});

export const spinWheel = operation('engagement.spinWheel', {
  summary: 'Spin a wheel',
  input: retryable.extend({ ...tenantPlayer.shape, id: definitionId }),
  output: z
    .object({
      spin_id: z.uuid(),
      user_id: playerId,
      segment_index: z.int(),
      segment,
      reward_item: reward.nullable(),
      order_id: z.uuid().nullable(),
      allowance,
    })
    .meta({ id: 'SpinResult' }),
  errors: ['NOT_FOUND', 'NOT_ACTIVE', 'LIMIT_REACHED', 'IDEMPOTENCY_KEY_REUSED'],
});

const spin = z
  .object({
    id: z.uuid(),
    wheel_id: z.string(),
    result_index: z.int(),
    label: z.string().nullable(),
    reward_id: z.string().nullable(),
    reward_item_id: z.string().nullable(),
    order_id: z.uuid().nullable(),
    spun_at: timestamp,
  })
  .meta({ id: 'Spin' });
export type Spin = z.output<typeof spin>;

export const listSpins = operation('engagement.listSpins', {
  summary: "List a player's spins, the newest first",
  input: offsetRequest.extend({ ...tenantPlayer.shape, wheel_id: definitionId.optional() }),
  output: z.object({ spins: z.array(spin), total: z.int() }),
  errors: ['NOT_FOUND'],
});
