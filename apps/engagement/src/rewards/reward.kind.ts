import { Injectable } from '@nestjs/common';
import {
  checkAwardable,
  currencyPayload,
  type GameRef,
  itemPayload,
  type Reward,
  type RewardFields,
  validate,
} from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import { z } from 'zod';
import { type Definition, presentDefinition } from '../definitions/definition';
import { type Author, DefinitionKind, type Draft } from '../definitions/definition-kind';
import { checkMayOffer } from './prize';

const currencyReward = z.object({ payload: currencyPayload.loose() });
const itemReward = z.object({ payload: itemPayload.loose() });

@Injectable()
export class RewardKind extends DefinitionKind<RewardFields, Reward> {
  readonly name = 'reward';

  constructor(private readonly bus: Bus) {
    super();
  }

  async prepare(fields: RewardFields, { game, caller }: Author): Promise<Draft<RewardFields>> {
    if (fields.reward_type === 'currency') {
      const body = { ...fields, ...validate(currencyReward, fields) };
      checkMayOffer(body, caller);
      return { body };
    }
    if (fields.reward_type === 'item') {
      const { content_id } = validate(itemReward, fields).payload;
      await this.bus.call(checkAwardable, { game: game.slug, content_id }, caller);
    }
    return { body: fields };
  }

  override present(rewards: Definition<RewardFields>[], game: GameRef): Reward[] {
    return rewards.map((reward) => presentReward(reward, game));
  }
}

export function presentReward(reward: Definition<RewardFields>, game: GameRef): Reward {
  return { item_id: reward.id, ...presentDefinition(reward, game) };
}
