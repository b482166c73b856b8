import { Injectable } from '@nestjs/common';
import {
  claimAssets,
  type ClaimedAsset,
  type Dependency,
  DomainError,
  fieldError,
  REVISION_LIMITS,
  revisionAdded,
  SHOWCASE_TYPE_NAMES,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, onlyRow, Parameters, rows } from '@playfield/database';
import { Bus, Outbox } from '@playfield/messaging';
import { Audit, Settings } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { checkIsWork, lockContent } from '../contents/content-rows';
import { enqueue } from '../moderation/queue-rows';
import { ContentAccessService } from '../visibility/content-access.service';
import { isWork, Viewer } from '../visibility/viewer';
import { type FileRow, isShowcase, layOut, type WantedFile } from './revision-files';
import { checkRange, chooseVersion } from './semantic-versions';

const ASSETS_PER_CLAIM = 500;

export interface NewRevision {
  readonly version?: string;
  readonly notes: string;
  readonly assets: WantedFile[];
  readonly dependencies: Dependency[];
}

/** A revision whose files have been claimed. */
interface ReadyRevision extends Omit<NewRevision, 'assets'> {
  readonly files: FileRow[];
  /** Added by staff, and so in no need of review. */
  readonly reviewed?: boolean;
}

@Injectable()
export class RevisionsService {
  constructor(
    private readonly access: ContentAccessService,
    private readonly audit: Audit,
    private readonly bus: Bus,
    private readonly db: DataSource,
    private readonly outbox: Outbox,
    private readonly settings: Settings,
  ) {}

  /** Gives the new revision's number. */
  async add(id: number, wanted: NewRevision, caller: UserCaller): Promise<number> {
    checkIsWork(await this.access.editable(id, caller));
    await this.checkDependencies(id, wanted.dependencies, caller);
    const files = await this.claimFiles(id, wanted.assets, caller);

    return this.db.transaction(async (tx) => {
      await lockContent(tx, id);
      const { slug, user_id, open_source } = await this.access.editable(id, caller, tx);
      if (!open_source && user_id !== caller.userId) await refuseOpeningFiles(tx, id, files);
      const number = await this.append(tx, id, { ...wanted, files }, caller);
      if (slug) {
        const details = { version: number };
        await this.audit.record(tx, caller, {
          action: 'version.publish',
          target: ['game', slug],
          details,
        });
      }
      return number;
    });
  }

  /** For a transaction that holds the content's lock, and has checked the caller's right. */
  async append(
    tx: EntityManager,
    id: number,
    ready: ReadyRevision,
    caller: UserCaller,
  ): Promise<number> {
    const { files, dependencies, reviewed } = ready;
    await refuseRemovedFiles(tx, id, files);
    const revision = await this.insert(tx, id, ready, caller);
    await insertParts(tx, id, revision.id, files, dependencies);
    await tx.query('UPDATE contents SET updated_at = now() WHERE id = $1', [id]);
    if (!reviewed) await enqueue(tx, id, revision.id);
    const asset_ids = files.map(({ asset_id }) => asset_id);
    const added = { content_id: id, revision_id: revision.id, asset_ids };
    await this.outbox.publish(tx, revisionAdded, added, caller);
    return revision.number;
  }

  private async checkDependencies(
    id: number,
    dependencies: Dependency[],
    caller: UserCaller,
  ): Promise<void> {
    const ids = dependencies.map(({ content_id }) => content_id);
    const parameters = new Parameters();
    const visible = await rows<{ id: number }>(
      this.db,
      `SELECT id FROM contents c WHERE id = ANY (${parameters.add(ids)})
         AND ${isWork('c')} AND ${new Viewer(caller, parameters).sees('c')}`,
      parameters.values,
    );
    for (const [index, { content_id, range }] of dependencies.entries()) {
      const field = `dependencies.${index}`;
      checkRange(range, `${field}.range`);
      if (content_id === id)
        throw fieldError('INVALID_INPUT', field, 'Content cannot depend on itself.');
      if (ids.indexOf(content_id) < index)
        throw fieldError('INVALID_INPUT', field, `Content ${content_id} is named twice.`);
      if (!visible.some((work) => work.id === content_id))
        throw fieldError('NOT_FOUND', field, `There is no content ${content_id} to depend on.`);
    }
  }

  /** What an earlier revision has is open to every author. The rest must be the caller's own. */
  async claimFiles(id: number | null, files: WantedFile[], caller: UserCaller): Promise<FileRow[]> {
    const ids = new Set(files.map(({ asset_id }) => asset_id));
    const assets = await rows<ClaimedAsset>(
      this.db,
      `SELECT DISTINCT ON (asset_id) asset_id AS id, path AS originalname, mimetype, filesize,
         sha256, has_thumbnail AND type <> 'build' AS has_thumbnail
       FROM revision_assets JOIN revisions r ON r.id = revision_id
       WHERE r.content_id = $1 AND asset_id = ANY ($2) AND withdrawn_at IS NULL
       ORDER BY asset_id, revision_id DESC`,
      [id, [...ids]],
    );
    for (const asset of assets) ids.delete(asset.id);
    for (const rest = [...ids]; rest.length > 0;) {
      const claim = { ids: rest.splice(0, ASSETS_PER_CLAIM) };
      assets.push(...(await this.bus.call(claimAssets, claim, caller)).items);
    }
    return layOut(files, assets);
  }

  private async insert(
    tx: EntityManager,
    id: number,
    { version, notes, reviewed = false }: ReadyRevision,
    { userId }: UserCaller,
  ): Promise<{ id: number; number: number }> {
    const { taken } = await onlyRow<{ taken: string[] }>(
      tx,
      'SELECT ARRAY(SELECT version FROM revisions WHERE content_id = $1) AS taken',
      [id],
    );
    if (taken.length >= REVISION_LIMITS.revisions) {
      const message = `Content can have at most ${REVISION_LIMITS.revisions} revisions.`;
      throw new DomainError('CONFLICT', message);
    }
    const released = reviewed || this.settings.review === 'after';
    const review = reviewed ? 'approved' : 'pending';
    return onlyRow(
      tx,
      `INSERT INTO revisions (content_id, number, version, notes, user_id, released, review)
       SELECT id, revisions_before + $2, $3, $4, $5, $6, $7 FROM contents WHERE id = $1
       RETURNING id, number`,
      [id, taken.length + 1, chooseVersion(version, taken), notes, userId, released, review],
    );
  }
}

async function refuseRemovedFiles(tx: EntityManager, id: number, files: FileRow[]): Promise<void> {
  const removed = await firstRow<{ sha256: string }>(
    tx,
    'SELECT sha256 FROM revision_assets WHERE content_id = $1 AND removed AND sha256 = ANY ($2)',
    [id, files.map(({ sha256 }) => sha256)],
  );
  const file = files.find(({ sha256 }) => sha256 === removed?.sha256);
  if (!file) return;
  const message = `A moderator removed the bytes of "${file.path}" from this content, so they cannot be added again.`;
  throw new DomainError('FORBIDDEN', message);
}

/** Anyone gets a preview, so making one of a closed file changes the terms of sale. */
async function refuseOpeningFiles(tx: EntityManager, id: number, files: FileRow[]): Promise<void> {
  const shown = files.filter(isShowcase);
  const closed = await firstRow<{ sha256: string }>(
    tx,
    `SELECT sha256 FROM revision_assets JOIN revisions r ON r.id = revision_id
     WHERE r.content_id = $1 AND sha256 = ANY ($2) AND withdrawn_at IS NULL
     GROUP BY sha256 HAVING bool_or(type_name = ANY ($3)) IS NOT TRUE`,
    [id, shown.map(({ sha256 }) => sha256), SHOWCASE_TYPE_NAMES],
  );
  const file = shown.find(({ sha256 }) => sha256 === closed?.sha256);
  if (!file) return;
  const message = `"${file.path}" is for owners only. Only the author may make it a preview or an icon.`;
  throw fieldError('FORBIDDEN', `assets.${file.index}.type_name`, message);
}

async function insertParts(
  tx: EntityManager,
  id: number,
  revisionId: number,
  files: FileRow[],
  dependencies: Dependency[],
): Promise<void> {
  const columns =
    'asset_id, type, type_name, index, path, mimetype, filesize, sha256, has_thumbnail';
  await tx.query(
    `INSERT INTO revision_assets (content_id, revision_id, ${columns})
     SELECT $1, $2, ${columns} FROM json_populate_recordset(NULL::revision_assets, $3)`,
    [id, revisionId, JSON.stringify(files)],
  );
  await tx.query(
    `INSERT INTO dependencies
     SELECT $1, content_id, range FROM json_populate_recordset(NULL::dependencies, $2)`,
    [revisionId, JSON.stringify(dependencies)],
  );
}
