import { Injectable } from '@nestjs/common';
import { type Caller, DomainError, holds } from '@playfield/contracts';
import { Parameters, preparedRows, type Queryable } from '@playfield/database';
import { DataSource } from 'typeorm';
import { ContentRecord, type GameRecord } from '../contents/content.entity';
import { Viewer } from './viewer';

/** How a caller stands to content that they may see. */
export interface Standing {
  readonly editable: boolean;
  readonly owned: boolean;
  readonly downloadable: boolean;
  /** Whether there is a block between them and its author. */
  readonly blocked: boolean;
}

/** Fetches content for a caller. What they may not see is not found, like what does not exist. */
@Injectable()
export class ContentAccessService {
  constructor(private readonly db: DataSource) {}

  async viewable(
    id: number,
    caller: Caller,
    db: Queryable = this.db,
  ): Promise<ContentRecord & Standing> {
    const content = await find(db, 'id', id, caller);
    if (!content) throw noSuchContent(id);
    return content;
  }

  async editable(
    id: number,
    caller: Caller,
    db: Queryable = this.db,
  ): Promise<ContentRecord & Standing> {
    const content = await this.viewable(id, caller, db);
    if (!content.editable)
      throw new DomainError('FORBIDDEN', 'Only its author and co-authors may change this.');
    return content;
  }

  async viewableGame(slug: string, caller: Caller): Promise<GameRecord & Standing> {
    const game = await find(this.db, 'slug', slug, caller);
    if (!game) throw new DomainError('NOT_FOUND', `There is no game "${slug}".`);
    return { ...game, slug };
  }

  /** A game is managed by its authors, and by its own back end. */
  async manageableGame(slug: string, caller: Caller): Promise<GameRecord & Standing> {
    const game = await this.viewableGame(slug, caller);
    const isOwnBackend = caller.kind === 'backend' && caller.game.id === game.id;
    if (game.editable || isOwnBackend || caller.kind === 'system') return game;
    throw new DomainError('FORBIDDEN', `Only the authors of "${slug}" may do this.`);
  }

  /** Staff help to run any game's boards, wallets and members, but get no keys and ship no builds. */
  operableGame(slug: string, caller: Caller): Promise<GameRecord & Standing> {
    return holds(caller, 'moderate')
      ? this.viewableGame(slug, caller)
      : this.manageableGame(slug, caller);
  }
}

export function noSuchContent(id: number): DomainError {
  return new DomainError('NOT_FOUND', `There is no content ${id}.`);
}

async function find(
  db: Queryable,
  column: 'id' | 'slug',
  value: unknown,
  caller: Caller,
): Promise<(ContentRecord & Standing) | undefined> {
  const parameters = new Parameters();
  const viewer = new Viewer(caller, parameters);
  const columns = db
    .getRepository(ContentRecord)
    .metadata.columns.map(({ databaseName }) => `c.${databaseName}`);
  const [found] = await preparedRows<ContentRecord & Standing>(
    db,
    `SELECT ${columns.join()}, ${viewer.edits('c')} AS editable, ${viewer.owns('c')} AS owned,
       ${viewer.downloads('c')} AS downloadable, ${viewer.blocked('c')} AS blocked
     FROM contents c WHERE c.${column} = ${parameters.add(value)} AND ${viewer.sees('c')}`,
    parameters.values,
  );
  return found;
}
