import { Injectable } from '@nestjs/common';
import type { AchievementFields, AchievementProgress, Prizes } from '@playfield/contracts';
import Big from 'big.js';
import { DataSource, type EntityManager } from 'typeorm';
import type { Definition } from '../definitions/definition';
import { type Author, DefinitionKind, type Draft } from '../definitions/definition-kind';
import { OrdersService, type Win } from '../orders/orders.service';
import { prizeNamer, vetPrizes } from '../rewards/prizes';
import { worth } from '../rules/attributes';
import { advance, progressOf } from '../rules/progress';
import { listenedType, type Match, type Reactor } from '../rules/rule';
import type { Player } from '../tenants/tenants';

type State = Pick<AchievementProgress, 'progress' | 'completed_at'>;

const UNTOUCHED: State = { progress: 0, completed_at: null };

@Injectable()
export class AchievementKind
  extends DefinitionKind<AchievementFields>
  implements Reactor<AchievementFields>
{
  readonly name = 'achievement';

  constructor(
    private readonly db: DataSource,
    private readonly orders: OrdersService,
  ) {
    super();
  }

  async prepare(body: AchievementFields, author: Author): Promise<Draft<AchievementFields>> {
    return {
      body,
      listensTo: listenedType(body),
      uses: await vetPrizes(this.db, author, [body.rewards]),
    };
  }

  async react(
    tx: EntityManager,
    gameId: number,
    matches: Match<AchievementFields>[],
  ): Promise<void> {
    const wins: [Win, Prizes][] = [];
    await advance<AchievementFields, State>(tx, matches, ({ rule, event }, state = UNTOUCHED) => {
      const { progress_field, aggregate, target, rewards, name } = rule.body;
      const value = worth(event, progress_field);
      if (state.completed_at || !value?.gt(0)) return undefined;
      const reached = aggregate === 'sum' ? value.plus(state.progress) : value;
      const progress = reached.gt(state.progress) ? reached : new Big(state.progress);
      if (progress.lt(target)) return { progress: progress.toNumber(), completed_at: null };

      const { user_id } = event;
      wins.push([
        { user_id, source_type: 'achievement', source_id: rule.id, metadata: { name } },
        rewards,
      ]);
      return { progress: target, completed_at: event.timestamp };
    });
    await this.orders.award(tx, gameId, wins);
  }

  async progress(
    all: Definition<AchievementFields>[],
    player: Player,
  ): Promise<AchievementProgress[]> {
    const states = await progressOf<State>(this.db, all, player.id);
    const namesOf = await prizeNamer(
      this.db,
      player.game.id,
      all.map(({ body }) => body.rewards),
    );
    return all.map(({ seq, id, body: { name, description, target, rewards } }) => ({
      id,
      name,
      description,
      target,
      ...(states.get(seq) ?? UNTOUCHED),
      prizes: namesOf(rewards),
    }));
  }
}
