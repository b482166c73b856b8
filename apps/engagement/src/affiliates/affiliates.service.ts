import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  type Affiliate,
  type AffiliateFields,
  type AffiliateStatus,
  DomainError,
  fieldError,
  type GameRef,
} from '@playfield/contracts';
import { lock, transactionWithRetry } from '@playfield/database';
import { Audit, Clock } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import type { Author } from '../definitions/definition-kind';
import { addCode } from '../referrals/codes';
import type { Player } from '../tenants/tenants';
import { accountById, type AccountRow, findAccount } from './account';
import { presentAffiliate } from './standing';
import { isAtOrUnder, measure } from './tree';

const MAX_TREE_LEVELS = 100;

/** The only writer of affiliates. A game's changes go one at a time, so no two can close a cycle. */
@Injectable()
export class AffiliatesService {
  constructor(
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly db: DataSource,
  ) {}

  apply(player: Player, code: AffiliateFields['affiliate_code']): Promise<Affiliate> {
    return this.change(player.game, async (tx) => {
      const known = await findAccount(tx, player);
      if (known) throw alreadyOne(known);
      return this.insert(tx, player, 'pending', code);
    });
  }

  create(
    { user_id, affiliate_code, status = 'active' }: AffiliateFields,
    author: Author,
  ): Promise<Affiliate> {
    const player = { game: author.game, id: user_id };
    return this.change(author.game, async (tx) => {
      const known = await findAccount(tx, player);
      if (known && known.status !== 'pending') throw alreadyOne(known);
      if (known) await this.update(tx, author.game, known, { affiliate_code, status });
      const id = known?.id ?? (await this.insert(tx, player, status, affiliate_code));
      return this.record(tx, 'create', id, author, { status });
    });
  }

  replace(id: string, fields: Partial<AffiliateFields>, author: Author): Promise<Affiliate> {
    return this.change(author.game, async (tx) => {
      const account = await accountById(tx, author.game.id, id);
      if ((fields.user_id ?? account.user_id) !== account.user_id) {
        throw fieldError(
          'INVALID_INPUT',
          'user_id',
          "An affiliate's user_id cannot change. Create another affiliate.",
        );
      }
      await this.update(tx, author.game, account, fields);
      return this.record(tx, 'replace', id, author, { status: fields.status });
    });
  }

  place(id: string, parentId: string | null, author: Author): Promise<Affiliate> {
    return this.change(author.game, async (tx) => {
      await accountById(tx, author.game.id, id);
      if (parentId !== null)
        await checkPlace(tx, id, await accountById(tx, author.game.id, parentId));
      await tx.query(
        'UPDATE affiliates SET parent_affiliate_id = $2, updated_at = $3 WHERE id = $1',
        [id, parentId, this.clock.now()],
      );
      return this.record(tx, 'place', id, author, { parent_affiliate_id: parentId });
    });
  }

  remove(id: string, author: Author): Promise<void> {
    return this.alone(author.game, async (tx) => {
      await accountById(tx, author.game.id, id);
      await tx.query('DELETE FROM affiliates WHERE id = $1', [id]);
      await this.record(tx, 'delete', id, author);
    });
  }

  /** `write` gives the id of the affiliate to answer with. */
  private change(game: GameRef, write: (tx: EntityManager) => Promise<string>): Promise<Affiliate> {
    return this.alone(game, async (tx) =>
      presentAffiliate(tx, await accountById(tx, game.id, await write(tx)), game),
    );
  }

  private alone<Result>(
    game: GameRef,
    work: (tx: EntityManager) => Promise<Result>,
  ): Promise<Result> {
    return transactionWithRetry(this.db, async (tx) => {
      await lock(tx, `affiliates:${game.id}`);
      return work(tx);
    });
  }

  private async insert(
    tx: EntityManager,
    player: Player,
    status: AffiliateStatus,
    code: AffiliateFields['affiliate_code'],
  ): Promise<string> {
    const [id, now] = [randomUUID(), this.clock.now()];
    await tx.query(
      'INSERT INTO affiliates (id, game_id, user_id, status, created_at, updated_at) VALUES ($1, $2, $3, $4, $5, $5)',
      [id, player.game.id, player.id, status, now],
    );
    await addCode(tx, player, { code, affiliate_id: id }, now);
    return id;
  }

  private async update(
    tx: EntityManager,
    game: GameRef,
    account: AccountRow,
    fields: Partial<AffiliateFields>,
  ): Promise<void> {
    const { affiliate_code: code, status = account.status } = fields;
    const now = this.clock.now();
    await tx.query('UPDATE affiliates SET status = $2, updated_at = $3 WHERE id = $1', [
      account.id,
      status,
      now,
    ]);
    if (!code || code === account.affiliate_code) return;
    await tx.query('DELETE FROM referral_codes WHERE affiliate_id = $1', [account.id]);
    await addCode(tx, { game, id: account.user_id }, { code, affiliate_id: account.id }, now);
  }

  private async record(
    tx: EntityManager,
    verb: string,
    id: string,
    { game, caller }: Author,
    details: object = {},
  ): Promise<string> {
    await this.audit.record(tx, caller, {
      action: `affiliate.${verb}`,
      target: ['affiliate', id],
      details: { game_id: game.id, ...details },
    });
    return id;
  }
}

function alreadyOne({ status }: AccountRow): DomainError {
  return new DomainError(
    'CONFLICT',
    `This player already has an affiliate account, which is ${status}.`,
  );
}

async function checkPlace(tx: EntityManager, id: string, parent: AccountRow): Promise<void> {
  const field = 'parent_affiliate_id';
  if (await isAtOrUnder(tx, parent.id, id)) {
    throw fieldError(
      'CONFLICT',
      field,
      'An affiliate cannot be under itself or its own downline: that is a cycle.',
    );
  }
  const [above, below] = [await measure(tx, parent.id, 'up'), await measure(tx, id, 'down')];
  if (above.levels + below.levels + 2 > MAX_TREE_LEVELS) {
    throw fieldError(
      'CONFLICT',
      field,
      `A tree of affiliates has at most ${MAX_TREE_LEVELS} levels.`,
    );
  }
}
