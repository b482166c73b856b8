import { Injectable } from '@nestjs/common';
import { fieldError, MAX_SCORE, type ScoringRuleFields } from '@playfield/contracts';
import type { EntityManager } from 'typeorm';
import { DefinitionKind, type Draft } from '../definitions/definition-kind';
import { worth } from '../rules/attributes';
import { listenedType, type Match, type Reactor } from '../rules/rule';

@Injectable()
export class ScoringRuleKind
  extends DefinitionKind<ScoringRuleFields>
  implements Reactor<ScoringRuleFields>
{
  readonly name = 'scoring rule';

  prepare(body: ScoringRuleFields): Draft<ScoringRuleFields> {
    if (body.event_type === 'score_submitted') {
      throw fieldError(
        'INVALID_INPUT',
        'event_type',
        'A scoring rule cannot listen to score_submitted: each of its scores would cause the next.',
      );
    }
    return { body, listensTo: listenedType(body) };
  }

  async react(
    tx: EntityManager,
    gameId: number,
    matches: Match<ScoringRuleFields>[],
  ): Promise<void> {
    const scores = matches.flatMap(({ rule: { body }, event }) => {
      const score = worth(event, body.score_field)?.times(body.points);
      if (!score?.abs().lte(MAX_SCORE)) return [];
      return { board: body.board, user_id: event.user_id, score: score.toNumber() };
    });
    await tx.query(
      `INSERT INTO waiting_scores (game_id, board, user_id, score)
       SELECT $1, board, user_id, score FROM jsonb_populate_recordset(NULL::waiting_scores, $2)`,
      [gameId, JSON.stringify(scores)],
    );
  }
}
