import { z } from 'zod';
import { jsonObject, serialId } from '../core/fields';
import { amount, currencyCode } from '../core/money';
import { chosenId, definitionId, definitionOperations, stored, titled } from './definitions';

export const rewardType = z.enum(['currency', 'item', 'custom']);

export const currencyPayload = z.object({ currency: currencyCode, amount });
export const itemPayload = z.object({ content_id: serialId });

const rewardFields = titled.extend({
  reward_type: rewardType,
  payload: jsonObject(2_048).describe(
    '`{currency, amount}`, `{content_id}`, or for a custom reward any object of up to 2,048 bytes',
  ),
});
export type RewardFields = z.output<typeof rewardFields>;

export const reward = rewardFields
  .extend({ ...stored.shape, item_id: z.string().describe('The same as `id`') })
  .meta({ id: 'Reward' });
export type Reward = z.output<typeof reward>;

export const rewardOperations = definitionOperations({
  name: 'Reward',
  noun: 'a reward',
  fields: rewardFields.extend({ id: chosenId }),
  view: reward,
  filters: { reward_type: rewardType.optional() },
});

/** What someone wins at once. Each entry becomes an order. */
export const prizes = z
  .strictObject({
    wallet: z
      .array(z.object({ currency_id: currencyCode, amount }))
      .max(10)
      .default([]),
    reward_ids: z.array(definitionId).max(10).default([]),
  })
  .nullable()
  .default(null);
export type Prizes = z.output<typeof prizes>;

export const prizeNames = z.array(z.string()).describe('What is won, such as "100 gems"');
