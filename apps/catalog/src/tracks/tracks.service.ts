import { Injectable } from '@nestjs/common';
import {
  type addTrack,
  DomainError,
  type Input,
  TRACK_LIMITS,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, lock, onlyRow, type Queryable } from '@playfield/database';
import { RALLY_SPORT } from '@playfield/formats';
import { Settings } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { ContentRecord } from '../contents/content.entity';
import { RevisionsService } from '../revisions/revisions.service';
import { VocabularyService } from '../search/vocabulary.service';
import { searchColumns } from '../search/words';
import { OwnershipsService } from '../store/ownerships.service';
import { newResourceId } from './resource-ids';

type NewTrack = Input<typeof addTrack>;

@Injectable()
export class TracksService {
  constructor(
    private readonly db: DataSource,
    private readonly ownerships: OwnershipsService,
    private readonly revisions: RevisionsService,
    private readonly settings: Settings,
    private readonly vocabulary: VocabularyService,
  ) {}

  /** Writes the track, its content and its revision at once. Gives the track's id. */
  async add(track: NewTrack, caller: UserCaller): Promise<string> {
    const { asset_id, name, sha256, width, legacy, route } = track;
    const zip = { asset_id, type: 'file', path: `${name.toUpperCase()}.ZIP` } as const;
    const files = await this.revisions.claimFiles(null, [zip], caller);
    return this.db.transaction(async (tx) => {
      await lock(tx, 'tracks');
      await checkIsNew(tx, track);
      await checkFewPending(tx, caller);
      await this.enrol(caller, tx);
      const contentId = await this.createContent(tx, track, caller);
      await this.revisions.append(tx, contentId, { notes: '', dependencies: [], files }, caller);
      const id = newResourceId('track');
      await tx.query('INSERT INTO tracks VALUES ($1, $2, $3, $4, $5, $6, $7)', [
        contentId,
        id,
        name,
        sha256,
        width,
        legacy,
        JSON.stringify(route),
      ]);
      return id;
    });
  }

  async enrol(caller: UserCaller, db: Queryable = this.db): Promise<string> {
    const known = await firstRow<{ id: string }>(
      db,
      'SELECT id FROM track_users WHERE user_id = $1',
      [caller.userId],
    );
    if (known) return known.id;
    await db.query('INSERT INTO track_users VALUES ($1, $2) ON CONFLICT DO NOTHING', [
      newResourceId('user'),
      caller.userId,
    ]);
    return this.enrol(caller, db);
  }

  async countDownload(id: string): Promise<void> {
    await this.db.query('UPDATE tracks SET download_count = download_count + 1 WHERE id = $1', [
      id,
    ]);
  }

  private async createContent(
    tx: EntityManager,
    { name, width, legacy, privacy }: NewTrack,
    { userId }: UserCaller,
  ): Promise<number> {
    const { id } = await onlyRow<{ id: number }>(
      tx,
      `INSERT INTO contents (type, name, held, privacy, user_id, created_by, open_source, published)
       VALUES ('map', $1, $2, $3, $4, $4, true, true) RETURNING id`,
      [name, this.settings.review === 'before', privacy, userId],
    );
    const description = `A ${RALLY_SPORT} track of ${width} by ${width} tiles.`;
    const tags = [RALLY_SPORT.toLowerCase(), 'track', ...(legacy.length > 0 ? ['legacy'] : [])];
    const search = searchColumns(name, tags, description);
    await tx.update(ContentRecord, id, { description, tags, ...search });
    await this.vocabulary.replace(tx, [], search.words);
    await this.ownerships.beginAuthorship(tx, id, userId);
    return id;
  }
}

/** A duplicate is named as such, whatever its name, but only a public one is pointed to. */
async function checkIsNew(tx: EntityManager, { name, sha256 }: NewTrack): Promise<void> {
  const other = await firstRow<{ id: string; name: string; same: boolean; open: boolean }>(
    tx,
    `SELECT t.id, t.name, sha256 = $2 AS same,
       published AND privacy = 'public' AND NOT held AND NOT restricted AS open
     FROM tracks t JOIN contents c ON c.id = content_id
     WHERE t.name = $1 OR sha256 = $2 ORDER BY same DESC LIMIT 1`,
    [name, sha256],
  );
  if (!other) return;
  if (!other.same) {
    const message = `A track's name must be unique, and "${name}" is taken. Rename its folder and files.`;
    throw new DomainError('CONFLICT', message, { rule: 'unique-name' });
  }
  const which = other.open ? `${other.name} (${other.id})` : 'a track that is here already';
  const details = { rule: 'duplicate', ...(other.open && { id: other.id }) };
  throw new DomainError('CONFLICT', `This is a duplicate of ${which}.`, details);
}

async function checkFewPending(tx: EntityManager, { userId }: UserCaller): Promise<void> {
  const { pending } = await onlyRow<{ pending: number }>(
    tx,
    `SELECT count(*) AS pending FROM tracks JOIN revisions USING (content_id)
     WHERE user_id = $1 AND NOT released AND review <> 'rejected' AND withdrawn_at IS NULL`,
    [userId],
  );
  if (pending < TRACK_LIMITS.pendingPerUser) return;
  const message = `At most ${TRACK_LIMITS.pendingPerUser} of your tracks may wait for review. Delete one, or wait.`;
  throw new DomainError('LIMIT_REACHED', message, { rule: 'pending' });
}
