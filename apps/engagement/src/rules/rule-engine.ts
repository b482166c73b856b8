import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { EventFilter, GameEvent } from '@playfield/contracts';
import { lockAll, rows } from '@playfield/database';
import type { EntityManager } from 'typeorm';
import { AchievementKind } from '../achievements/achievement.kind';
import { CommissionsService } from '../commissions/commissions.service';
import type { Definition, KindName } from '../definitions/definition';
import { CampaignKind } from '../referrals/campaign.kind';
import { ScoringRuleKind } from '../scoring/scoring-rule.kind';
import { StreakKind } from '../streaks/streak.kind';
import { compileFilter } from './filter';
import { type Match, playersOf, type Reactor } from './rule';

/** A batch of scores can name thousands of players, and Postgres has room for only so many locks. */
const LOCKS_PER_GAME = 64;

type Filtered = { readonly event_filter?: EventFilter; readonly qualifying_filter?: EventFilter };
type Rule = Definition<Filtered> & { readonly event_type: string };

/** Shows events to the rules that listen to them, in the transaction that stores the events. */
@Injectable()
export class RuleEngine {
  private readonly reactors: ReadonlyMap<KindName, Reactor<unknown>>;

  constructor(
    achievements: AchievementKind,
    campaigns: CampaignKind,
    commissions: CommissionsService,
    scoring: ScoringRuleKind,
    streaks: StreakKind,
  ) {
    this.reactors = new Map<KindName, Reactor<unknown>>([
      ['achievement', achievements],
      ['campaign', campaigns],
      ['commission rule', commissions],
      ['scoring rule', scoring],
      ['streak', streaks],
    ]);
  }

  async run(
    tx: EntityManager,
    gameId: number,
    events: GameEvent[],
    only?: KindName,
  ): Promise<void> {
    // The lock keeps a rule from being deleted under the progress that is about to be written.
    const rules = await rows<Rule>(
      tx,
      `SELECT * FROM definitions WHERE game_id = $1 AND event_type = ANY ($2)
         AND ($3::text IS NULL OR kind = $3) ORDER BY seq FOR KEY SHARE`,
      [gameId, [...new Set(events.map(({ event_type }) => event_type))], only],
    );
    const matches = match(rules, events);
    if (matches.length === 0) return;
    await lockAll(
      tx,
      playersOf(matches).map((player) => lockOf(gameId, player)),
    );
    for (const [kind, reactor] of this.reactors) {
      const own = matches.filter(({ rule }) => rule.kind === kind);
      if (own.length > 0) await reactor.react(tx, gameId, own);
    }
  }
}

function match(rules: Rule[], events: GameEvent[]): Match<unknown>[] {
  const compiled = rules.map((rule) => {
    const { event_filter, qualifying_filter } = rule.body;
    return { rule, passes: compileFilter(event_filter ?? qualifying_filter ?? null, 'filter') };
  });
  return events.flatMap((event) =>
    compiled
      .filter(({ rule, passes }) => rule.event_type === event.event_type && passes(event))
      .map(({ rule }) => ({ rule, event })),
  );
}

function lockOf(gameId: number, player: string): string {
  const slot = createHash('sha256').update(player).digest().readUInt8() % LOCKS_PER_GAME;
  return `players:${gameId}:${slot}`;
}
