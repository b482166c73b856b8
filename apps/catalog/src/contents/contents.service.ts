import { Injectable } from '@nestjs/common';
import {
  type ContentChanges,
  type createContent,
  createGameSettings,
  fieldError,
  type Input,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, onlyRow, violates } from '@playfield/database';
import { Bus } from '@playfield/messaging';
import { Audit, Clock, Settings } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { reclaimSlug } from '../games/game-rows';
import { isReserved, slugCandidates } from '../games/slugs';
import { enqueue } from '../moderation/queue-rows';
import { VocabularyService } from '../search/vocabulary.service';
import { searchColumns } from '../search/words';
import { OwnershipsService } from '../store/ownerships.service';
import { ContentAccessService } from '../visibility/content-access.service';
import { ContentRecord } from './content.entity';
import { checkIsWork, lockContent, setGamemodes, setPrices } from './content-rows';

/** Co-authors edit, but the money goes to the author, and so does the say over it. */
const TERMS_OF_SALE = ['onsale', 'prices', 'stock', 'rental_seconds', 'open_source'] as const;

type NewContent = Input<typeof createContent> & {
  readonly max_players?: number;
  readonly slug?: string;
  readonly exact_slug?: boolean;
};
type Changes = ContentChanges & { readonly cross_origin_isolated?: boolean };

@Injectable()
export class ContentsService {
  constructor(
    private readonly access: ContentAccessService,
    private readonly audit: Audit,
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly ownerships: OwnershipsService,
    private readonly settings: Settings,
    private readonly vocabulary: VocabularyService,
  ) {}

  /** Gives the new content's id. */
  async create(
    { type, parent_id, max_players, slug, exact_slug, ...fields }: NewContent,
    caller: UserCaller,
  ): Promise<number> {
    if (slug && isReserved(slug)) throw slugTaken();
    if (parent_id) checkIsWork(await this.access.viewable(parent_id, caller));
    const { id } = await onlyRow<{ id: number }>(
      this.db,
      `SELECT nextval('contents_id_seq') AS id`,
    );
    const isGame = type === 'game';
    // The settings come first: if the rest fails, they lie under an id that is never used again,
    // whereas a game without them could not be played.
    if (isGame) await this.bus.call(createGameSettings, { id, max_players }, caller);

    await this.db.transaction(async (tx) => {
      const slugs = isGame ? slugCandidates(fields.name, id) : [null];
      const record = await insertUnderFreeSlug(
        tx,
        slug ? [slug] : exact_slug ? slugs.slice(0, 1) : slugs,
        caller.userId,
        [id, type, fields.name, parent_id, this.settings.review === 'before'],
      );
      if (!record)
        throw slug
          ? slugTaken()
          : fieldError('CONFLICT', 'name', 'Another game has this name. Choose another.');
      await this.apply(tx, record, { ...fields, published: fields.published ?? isGame }, caller);
      await this.ownerships.beginAuthorship(tx, id, caller.userId);
      if (isGame)
        await this.audit.record(tx, caller, { action: 'game.create', target: ['game', id] });
    });
    return id;
  }

  update(
    id: number,
    changes: Changes,
    caller: UserCaller,
    asStaff: boolean = false,
  ): Promise<void> {
    return this.db.transaction(async (tx) => {
      await lockContent(tx, id);
      const record = checkIsWork(
        await this.access[asStaff ? 'viewable' : 'editable'](id, caller, tx),
      );
      const term = TERMS_OF_SALE.find((field) => changes[field] !== undefined);
      if (term && record.user_id !== caller.userId) {
        throw fieldError('FORBIDDEN', term, `Only the author may change ${term}.`);
      }
      if (
        changes.published === false &&
        record.published &&
        (await this.ownerships.othersOwn(tx, record))
      ) {
        throw fieldError(
          'CONFLICT',
          'published',
          'Others own this, so it stays published. Make it private instead.',
        );
      }
      if (changes.stock !== undefined) checkStockChange(record, changes.stock);
      await this.apply(tx, record, changes, caller);
      if (!asStaff) return;
      const details = { fields: Object.keys(changes) };
      await this.audit.record(tx, caller, { action: 'game.update', target: ['game', id], details });
    });
  }

  star(id: number, starred: boolean, caller: UserCaller): Promise<void> {
    return this.db.transaction(async (tx) => {
      checkIsWork(await this.access.viewable(id, caller, tx));
      await tx.update(ContentRecord, id, { starred });
      await this.audit.record(tx, caller, {
        action: 'content.star',
        target: ['content', id],
        details: { starred },
      });
    });
  }

  private async apply(
    tx: EntityManager,
    record: ContentRecord,
    changes: Changes,
    { userId }: UserCaller,
  ): Promise<void> {
    const { prices, gamemode_ids, ...columns } = changes;
    const { name = record.name, description = record.description } = changes;
    const tags = [...new Set(changes.tags ?? record.tags)];
    const search = searchColumns(name, tags, description);
    try {
      await tx.update(ContentRecord, record.id, {
        ...columns,
        ...search,
        tags,
        updated_by: userId,
        updated_at: this.clock.now(),
      });
    } catch (error) {
      if (!violates(error, 'license_exists')) throw error;
      throw fieldError('NOT_FOUND', 'license_id', `There is no licence ${changes.license_id}.`);
    }
    if (gamemode_ids) await setGamemodes(tx, record.id, gamemode_ids);
    if (prices) await setPrices(tx, record.id, prices, userId);
    await this.vocabulary.replace(tx, record.words, search.words);
    const reworded = [changes.name, changes.description, changes.tags].some(Boolean);
    if (reworded && this.settings.review === 'before') await enqueue(tx, record.id, null);
  }
}

async function insertUnderFreeSlug(
  tx: EntityManager,
  slugs: (string | null)[],
  authorId: string,
  values: unknown[],
): Promise<ContentRecord | undefined> {
  for (const slug of slugs) {
    const revisionsBefore = slug ? await reclaimSlug(tx, slug, authorId) : 0;
    const record = await firstRow<ContentRecord>(
      tx,
      `INSERT INTO contents (id, type, name, parent_id, held, user_id, created_by, slug, revisions_before)
       VALUES ($1, $2, $3, $4, $5, $6, $6, $7, $8) ON CONFLICT (slug) DO NOTHING RETURNING *`,
      [...values, authorId, slug, revisionsBefore],
    );
    if (record) return record;
  }
  return undefined;
}

function slugTaken(): Error {
  return fieldError('CONFLICT', 'slug', 'That slug is taken or reserved. Choose another.');
}

function checkStockChange({ sold, stock }: ContentRecord, next: number | null): void {
  if (next !== null && next < sold) {
    throw fieldError('CONFLICT', 'stock', `stock counts all sales, and ${sold} are sold already.`);
  }
  if (sold > 0 && stock !== null && (next === null || next > stock)) {
    throw fieldError(
      'CONFLICT',
      'stock',
      `Buyers were promised one of ${stock}, so the stock can only fall.`,
    );
  }
  if (sold > 0 && stock === null && next !== null) {
    throw fieldError(
      'CONFLICT',
      'stock',
      'Copies were sold without serial numbers, so the stock cannot be limited now.',
    );
  }
}
