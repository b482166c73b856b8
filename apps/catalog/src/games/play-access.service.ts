import { Injectable } from '@nestjs/common';
import { type Caller, DomainError, type GameRef, holds } from '@playfield/contracts';
import { Parameters, preparedRows } from '@playfield/database';
import { Batcher } from '@playfield/service';
import { DataSource } from 'typeorm';
import { Viewer } from '../visibility/viewer';

type Question = readonly [slug: string, caller: Caller];

/** Says who may play a game. Users who press Play on one game together share a query. */
@Injectable()
export class PlayAccessService {
  private readonly questions = new Batcher<Question, GameRef>((all) => this.answer(all));

  constructor(private readonly db: DataSource) {}

  playable(slug: string, caller: Caller): Promise<GameRef> {
    // Ordinary users differ only in their id. Anyone else sees by rules of their own, and asks alone.
    const isOrdinary = caller.kind === 'user' && !holds(caller, 'moderate');
    return this.questions.add([slug, caller], isOrdinary ? slug : Symbol());
  }

  private async answer(all: [Question, ...Question[]]): Promise<(GameRef | Error)[]> {
    const [[slug, first]] = all;
    const parameters = new Parameters();
    const viewer = new Viewer(first, parameters, 'asker.asker_id');
    const askers = all.map(([, caller]) => (caller.kind === 'user' ? caller.userId : null));
    const found = await preparedRows<{ asker_id: string | null; id: number; allowed: boolean }>(
      this.db,
      `SELECT asker_id, c.id,
         NOT EXISTS (SELECT FROM prices WHERE content_id = c.id AND price > 0)
           OR ${viewer.owns('c')} OR ${viewer.edits('c')} AS allowed
       FROM contents c, unnest(${parameters.add(askers)}::uuid[]) AS asker (asker_id)
       WHERE c.slug = ${parameters.add(slug)} AND ${viewer.sees('c')}`,
      parameters.values,
    );
    return askers.map((asker) => {
      const game = found.find(({ asker_id }) => asker_id === asker);
      if (!game) return new DomainError('NOT_FOUND', `There is no game "${slug}".`);
      if (game.allowed) return { id: game.id, slug };
      return new DomainError('PURCHASE_REQUIRED', `Buy "${slug}" to play it.`, {
        content_id: game.id,
      });
    });
  }
}
