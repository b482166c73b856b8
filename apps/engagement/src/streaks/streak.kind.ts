import { Injectable } from '@nestjs/common';
import {
  fieldError,
  type Prizes,
  type StreakFields,
  type StreakProgress,
} from '@playfield/contracts';
import { Clock } from '@playfield/service';
import { IANAZone } from 'luxon';
import { DataSource, type EntityManager } from 'typeorm';
import type { Definition } from '../definitions/definition';
import { type Author, DefinitionKind, type Draft } from '../definitions/definition-kind';
import { OrdersService, type Win } from '../orders/orders.service';
import { prizeNamer, vetPrizes } from '../rewards/prizes';
import { advance, progressOf } from '../rules/progress';
import { listenedType, type Match, type Reactor } from '../rules/rule';
import type { Player } from '../tenants/tenants';
import { endOfWindow, windowAt } from './calendar';
import { addWindow, currentRun, NO_RUNS, type Runs } from './runs';

type State = Runs & Pick<StreakFields, 'window'>;

@Injectable()
export class StreakKind extends DefinitionKind<StreakFields> implements Reactor<StreakFields> {
  readonly name = 'streak';

  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly orders: OrdersService,
  ) {
    super();
  }

  async prepare(body: StreakFields, author: Author): Promise<Draft<StreakFields>> {
    if (!IANAZone.isValidZone(body.time_zone)) {
      throw fieldError(
        'INVALID_INPUT',
        'time_zone',
        'time_zone must be an IANA time zone, such as Europe/Berlin.',
      );
    }
    return {
      body,
      listensTo: listenedType(body),
      uses: await vetPrizes(this.db, author, prizesOf(body)),
    };
  }

  async react(tx: EntityManager, gameId: number, matches: Match<StreakFields>[]): Promise<void> {
    const wins: [Win, Prizes][] = [];
    await advance<StreakFields, State>(tx, matches, ({ rule: { id, body }, event }, state) => {
      const runs = runsIn(state, body);
      const growth = addWindow(runs, windowAt(body, new Date(event.timestamp)));
      if (!growth) return undefined;
      const paidUpTo = body.repeatable ? growth.from : runs.longest;
      for (const { length, rewards } of body.milestones) {
        if (length <= paidUpTo || length > growth.to) continue;
        const metadata = { name: body.name, length };
        wins.push([
          { user_id: event.user_id, source_type: 'streak', source_id: id, metadata },
          rewards,
        ]);
      }
      return { ...growth.state, window: body.window };
    });
    await this.orders.award(tx, gameId, wins);
  }

  async progress(all: Definition<StreakFields>[], player: Player): Promise<StreakProgress[]> {
    const now = this.clock.now();
    const states = await progressOf<State>(this.db, all, player.id);
    const namesOf = await prizeNamer(
      this.db,
      player.game.id,
      all.flatMap(({ body }) => prizesOf(body)),
    );
    return all.map(({ seq, id, body }) => {
      const { name, description, window, time_zone, repeatable } = body;
      const runs = runsIn(states.get(seq), body);
      const run = currentRun(runs, windowAt(body, now));
      const milestones = body.milestones.map(({ length, rewards }) => ({
        length,
        prizes: namesOf(rewards),
        reached: length <= (repeatable ? run.current : runs.longest),
      }));
      const window_ends_at = endOfWindow(body, now).toISOString();
      return {
        id,
        name,
        description,
        window,
        time_zone,
        ...run,
        longest: runs.longest,
        window_ends_at,
        milestones,
      };
    });
  }
}

/** Days say nothing about weeks, so a streak whose window is edited starts its runs again. */
function runsIn(state: State | undefined, { window }: StreakFields): Runs {
  return state?.window === window ? state : { ...NO_RUNS, longest: state?.longest ?? 0 };
}

function prizesOf({ milestones }: StreakFields): Prizes[] {
  return milestones.map(({ rewards }) => rewards);
}
