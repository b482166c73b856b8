import { Injectable } from '@nestjs/common';
import {
  type checkInUpload,
  DomainError,
  fieldError,
  type Input,
  type saveArchiveEntry,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, lock, onlyRow, rows, transactionWithRetry } from '@playfield/database';
import { curatedHash, curatedPathFault, isCurated, recordPath } from '@playfield/formats';
import { Audit, Clock, Settings } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { ContentRecord } from '../contents/content.entity';
import { lockContent } from '../contents/content-rows';
import { enqueue } from '../moderation/queue-rows';
import type { FileRow, WantedFile } from '../revisions/revision-files';
import { RevisionsService } from '../revisions/revisions.service';
import { VocabularyService } from '../search/vocabulary.service';
import { searchColumns } from '../search/words';
import { OwnershipsService } from '../store/ownerships.service';
import { findEntry, lockWork, relinkWork, type StoredEntry, writeEntry } from './entry-rows';
import { type Listing, listingOf } from './listing';

type Change = Input<typeof saveArchiveEntry>;
type Arrival = Input<typeof checkInUpload>;

/** Writes an entry, the content that it is, and the revision that holds its bytes, all at once. */
@Injectable()
export class EntriesService {
  constructor(
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly ownerships: OwnershipsService,
    private readonly revisions: RevisionsService,
    private readonly settings: Settings,
    private readonly vocabulary: VocabularyService,
  ) {}

  /** A curator's word needs no review. */
  async save(change: Change, caller: UserCaller): Promise<void> {
    checkIdentity(change);
    const files = await this.claim(change, caller);
    await transactionWithRetry(this.db, async (tx) => {
      const before = await this.lockEntry(tx, change);
      if (change.version !== undefined && change.version !== (before?.version ?? 0)) {
        const message = `Entry ${change.hash} has changed since you read it. Read it again.`;
        throw new DomainError('STALE_VERSION', message);
      }
      if (before && isCurated(before.type) !== isCurated(change.type))
        throw fieldError('INVALID_INPUT', 'type', `A ${before.type} cannot become ${change.type}.`);
      const id = await this.write(tx, change, before, caller, true);
      await this.addFiles(tx, id, files, caller, true);
      if (change.link_variations) await relinkWork(tx, change);
      const action = before ? 'archive.edit' : 'archive.add';
      const details = { hash: change.hash };
      await this.audit.record(tx, caller, { action, target: ['content', id], details });
    });
  }

  /** Tells whether the entry has the arrival's files, as it also does when a call is repeated. */
  async checkIn(arrival: Arrival, caller: UserCaller): Promise<boolean> {
    const files = await this.claim(arrival, caller);
    return transactionWithRetry(this.db, async (tx) => {
      const known = await this.lockEntry(tx, arrival);
      if (known) {
        const sql = 'SELECT true FROM revision_assets WHERE content_id = $1 AND asset_id = $2';
        return Boolean(await firstRow(tx, sql, [known.content_id, files[0]?.asset_id]));
      }
      const id = await this.write(tx, arrival, undefined, caller, false);
      await this.addFiles(tx, id, files, caller, false);
      await relinkWork(tx, arrival);
      return true;
    });
  }

  private claim({ files }: Arrival, caller: UserCaller): Promise<FileRow[]> {
    const wanted = files.map(({ asset_id, path, role }): WantedFile =>
      role === 'image'
        ? { asset_id, path, type: 'image', type_name: 'preview' }
        : { asset_id, path, type: 'file' },
    );
    return this.revisions.claimFiles(null, wanted, caller);
  }

  private async lockEntry(tx: EntityManager, entry: Arrival): Promise<StoredEntry | undefined> {
    await lock(tx, `archive:${entry.hash}`);
    await lockWork(tx, entry);
    const found = await findEntry(tx, entry.hash);
    if (!found) return undefined;
    await lockContent(tx, found.content_id);
    await tx.query('SELECT FROM archive_entries WHERE hash = $1 FOR UPDATE', [entry.hash]);
    return findEntry(tx, entry.hash);
  }

  private async write(
    tx: EntityManager,
    { hash, type, record, path, text }: Arrival & Partial<Change>,
    before: StoredEntry | undefined,
    caller: UserCaller,
    reviewed: boolean,
  ): Promise<number> {
    const listing = listingOf(type, record);
    const id = before?.content_id ?? (await this.createContent(tx, listing, caller, reviewed));
    const { words, published, privacy } = await tx.findOneByOrFail(ContentRecord, { id });
    const search = searchColumns(listing.name, listing.tags, listing.description);
    // What an uploader has hidden stays hidden, unless the record itself changes on that point.
    const was = before && listingOf(before.type, before.record);
    await tx.update(ContentRecord, id, {
      ...listing,
      ...search,
      ...(was?.published === listing.published && { published }),
      ...(was?.privacy === listing.privacy && { privacy }),
      updated_by: caller.userId,
      updated_at: this.clock.now(),
    });
    await this.vocabulary.replace(tx, words, search.words);
    await writeEntry(tx, {
      content_id: id,
      hash,
      type,
      record,
      path: path && isCurated(type) ? path : recordPath(type, hash, record),
      text: text ?? before?.text ?? null,
    });
    return id;
  }

  private async createContent(
    tx: EntityManager,
    { name }: Listing,
    { userId }: UserCaller,
    reviewed: boolean,
  ): Promise<number> {
    const held = !reviewed && this.settings.review === 'before';
    const { id } = await onlyRow<{ id: number }>(
      tx,
      `INSERT INTO contents (name, held, user_id, created_by, open_source)
       VALUES ($1, $2, $3, $3, true) RETURNING id`,
      [name, held, userId],
    );
    await this.ownerships.beginAuthorship(tx, id, userId);
    if (held) await enqueue(tx, id, null);
    return id;
  }

  private async addFiles(
    tx: EntityManager,
    id: number,
    added: FileRow[],
    caller: UserCaller,
    reviewed: boolean,
  ): Promise<void> {
    if (added.length === 0) return;
    const held = await rows<FileRow>(
      tx,
      `SELECT * FROM revision_assets WHERE NOT removed AND revision_id = (
         SELECT id FROM revisions JOIN archive_entries USING (content_id)
         WHERE content_id = $1 AND number = revision_number
       ) ORDER BY index`,
      [id],
    );
    const byPath = new Map([...held, ...added].map((file) => [file.path.toLowerCase(), file]));
    const files = [...byPath.values()].map((file, index) => ({ ...file, index }));
    const revision = { notes: '', dependencies: [], files, reviewed };
    const number = await this.revisions.append(tx, id, revision, caller);
    await tx.query('UPDATE archive_entries SET revision_number = $2 WHERE content_id = $1', [
      id,
      number,
    ]);
  }
}

function checkIdentity({ hash, type, path, record }: Change): void {
  if (!isCurated(type)) {
    if (record['hash'] !== hash)
      throw fieldError('INVALID_INPUT', 'record.hash', `The record's hash must be ${hash}.`);
    if (record['contentType'] !== type)
      throw fieldError('INVALID_INPUT', 'record.contentType', `contentType must be ${type}.`);
    return;
  }
  const fault = path ? curatedPathFault(type, path) : 'is required';
  if (fault) throw fieldError('INVALID_INPUT', 'path', `path ${fault}.`);
  if (path && curatedHash(path) !== hash)
    throw fieldError('INVALID_INPUT', 'hash', `hash must be ${curatedHash(path)}, that of path.`);
}
