import { Injectable } from '@nestjs/common';
import type { CampaignFields, Prizes, ReferralOffer } from '@playfield/contracts';
import { Clock } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { selectDefinitions } from '../definitions/definition';
import { type Author, DefinitionKind, type Draft } from '../definitions/definition-kind';
import { checkSchedule, whyClosed } from '../definitions/schedule';
import { OrdersService, type Win } from '../orders/orders.service';
import { prizeNamer, vetPrizes } from '../rewards/prizes';
import { advance } from '../rules/progress';
import { listenedType, type Match, playersOf, type Reactor } from '../rules/rule';
import { referralsOf } from './referral-row';

/** A referred player has one once the campaign has paid for them. */
interface State {
  readonly qualified_at: string;
}

@Injectable()
export class CampaignKind
  extends DefinitionKind<CampaignFields>
  implements Reactor<CampaignFields>
{
  readonly name = 'campaign';

  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly orders: OrdersService,
  ) {
    super();
  }

  async prepare(body: CampaignFields, author: Author): Promise<Draft<CampaignFields>> {
    checkSchedule(body);
    const { qualifying_event: event_type, qualifying_filter: event_filter, active } = body;
    return {
      body,
      listensTo: listenedType({ event_type, event_filter, active }, 'qualifying_filter'),
      uses: await vetPrizes(this.db, author, bothSides(body)),
    };
  }

  async react(tx: EntityManager, gameId: number, matches: Match<CampaignFields>[]): Promise<void> {
    const referrals = await referralsOf(tx, gameId, playersOf(matches));
    if (referrals.size === 0) return;
    const wins: [Win, Prizes][] = [];
    const qualified: string[] = [];
    await advance<CampaignFields, State>(tx, matches, ({ rule, event }, paid) => {
      const referral = referrals.get(event.user_id);
      if (paid || !referral || whyClosed(rule.body, new Date(event.timestamp))) return undefined;
      for (const side of ['referrer', 'referee'] as const) {
        const user_id = referral[`${side}_id`];
        if (user_id === null) continue;
        const metadata = { referral_id: referral.id, side };
        wins.push([
          { user_id, source_type: 'referral', source_id: rule.id, metadata },
          rule.body[`${side}_rewards`],
        ]);
      }
      qualified.push(referral.id);
      return { qualified_at: event.timestamp };
    });
    if (qualified.length === 0) return;
    await tx.query(
      'UPDATE referrals SET qualified_at = $2 WHERE id = ANY ($1) AND qualified_at IS NULL',
      [qualified, this.clock.now()],
    );
    await this.orders.award(tx, gameId, wins);
  }

  async offers(gameId: number): Promise<ReferralOffer[]> {
    const all = await selectDefinitions<CampaignFields>(this.db, gameId, this.name);
    const running = all.filter(({ body }) => !whyClosed(body, this.clock.now()));
    const namesOf = await prizeNamer(
      this.db,
      gameId,
      running.flatMap(({ body }) => bothSides(body)),
    );
    return running.map(({ id, body }) => ({
      id,
      name: body.name,
      description: body.description,
      qualifying_event: body.qualifying_event,
      ends_at: body.ends_at,
      referrer_prizes: namesOf(body.referrer_rewards),
      referee_prizes: namesOf(body.referee_rewards),
    }));
  }
}

function bothSides({ referrer_rewards, referee_rewards }: CampaignFields): Prizes[] {
  return [referrer_rewards, referee_rewards];
}
