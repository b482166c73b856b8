import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  DomainError,
  fieldError,
  longId,
  type Page,
  type PageRequest,
  readCursor,
  toPage,
} from '@playfield/contracts';
import { firstRow, lock, onlyRow, rows, violates } from '@playfield/database';
import { Audit, Clock } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { type Definition, KIND_LIMITS, type KindName, noSuch } from './definition';
import type { Author, Draft } from './definition-kind';

/** The only writer of definitions. Every change goes to the audit log. */
@Injectable()
export class DefinitionsService {
  constructor(
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly db: DataSource,
  ) {}

  create<Body>(
    kind: KindName,
    draft: Draft<Body>,
    author: Author,
    id: string = randomUUID(),
  ): Promise<Definition<Body>> {
    return this.save(kind, draft, async (tx) => {
      await checkRoom(tx, author.game.id, kind);
      await this.record(tx, 'create', kind, id, author);
      return onlyRow(
        tx,
        `INSERT INTO definitions (game_id, kind, id, code, event_type, body, created_at, updated_at)
         VALUES ($1, $2, $3, $4, $5, $6, $7, $7) RETURNING *`,
        [author.game.id, kind, id, ...this.columns(draft)],
      );
    });
  }

  replace<Body>(
    kind: KindName,
    draft: Draft<Body>,
    author: Author,
    id: string,
  ): Promise<Definition<Body>> {
    return this.save(kind, draft, async (tx) => {
      const replaced = await firstRow<Definition<Body>>(
        tx,
        `UPDATE definitions SET code = $4, event_type = $5, body = $6, updated_at = $7
         WHERE game_id = $1 AND kind = $2 AND id = $3 RETURNING *`,
        [author.game.id, kind, id, ...this.columns(draft)],
      );
      if (!replaced) throw noSuch(kind, id);
      await tx.query('DELETE FROM definition_uses WHERE seq = $1', [replaced.seq]);
      await this.record(tx, 'replace', kind, id, author);
      return replaced;
    });
  }

  async remove({ seq, kind, id }: Definition, author: Author): Promise<void> {
    try {
      await this.db.transaction(async (tx) => {
        await tx.query('DELETE FROM definitions WHERE seq = $1', [seq]);
        await this.record(tx, 'delete', kind, id, author);
      });
    } catch (error) {
      if (!violates(error, 'still_used')) throw error;
      const user = await firstRow<Definition<{ name: string }>>(
        this.db,
        'SELECT kind, body FROM definition_uses JOIN definitions USING (seq) WHERE used_seq = $1 LIMIT 1',
        [seq],
      );
      const name = user ? `The ${user.kind} "${user.body.name}"` : 'Something';
      throw new DomainError('CONFLICT', `${name} uses this ${kind}. Change or delete it first.`);
    }
  }

  /** A page of those whose bodies hold `matching`. */
  async page<Body, View>(
    gameId: number,
    kind: KindName,
    { limit, cursor, matching = {} }: PageRequest & { readonly matching?: object },
    present: (definitions: Definition<Body>[]) => View[] | Promise<View[]>,
  ): Promise<Page<View>> {
    const found = await rows<Definition<Body>>(
      this.db,
      `SELECT * FROM definitions WHERE game_id = $1 AND kind = $2 AND seq > $3
         AND ($4::jsonb = '{}' OR body::jsonb @> $4) ORDER BY seq LIMIT $5`,
      [gameId, kind, readCursor(cursor, longId) ?? 0, JSON.stringify(matching), limit + 1],
    );
    const views = await present(found);
    const listed = views.map((view, index) => ({ view, seq: found[index]?.seq }));
    return toPage(
      listed,
      limit,
      ({ seq }) => seq,
      ({ view }) => view,
    );
  }

  private async save<Body>(
    kind: KindName,
    { uses = [] }: Draft<Body>,
    write: (tx: EntityManager) => Promise<Definition<Body>>,
  ): Promise<Definition<Body>> {
    try {
      return await this.db.transaction(async (tx) => {
        const saved = await write(tx);
        await tx.query(
          'INSERT INTO definition_uses SELECT DISTINCT $1::bigint, unnest($2::bigint[])',
          [saved.seq, uses.map(({ seq }) => seq)],
        );
        return saved;
      });
    } catch (error) {
      for (const field of ['id', 'code']) {
        if (violates(error, `one_per_${field}`))
          throw fieldError('CONFLICT', field, `Another ${kind} has this ${field}. Choose another.`);
      }
      if (!violates(error, 'still_used')) throw error;
      throw new DomainError('CONFLICT', `Something that this ${kind} uses has just been deleted.`);
    }
  }

  private columns({ code, listensTo, body }: Draft<unknown>): unknown[] {
    return [code, listensTo, JSON.stringify(body), this.clock.now()];
  }

  private record(
    tx: EntityManager,
    verb: string,
    kind: KindName,
    id: string,
    { game, caller }: Author,
  ): Promise<void> {
    const type = kind.replace(' ', '_');
    return this.audit.record(tx, caller, {
      action: `${type}.${verb}`,
      target: [type, id],
      details: { game_id: game.id },
    });
  }
}

async function checkRoom(tx: EntityManager, gameId: number, kind: KindName): Promise<void> {
  await lock(tx, `definitions:${gameId}:${kind}`);
  const { count } = await onlyRow<{ count: number }>(
    tx,
    'SELECT count(*) FROM definitions WHERE game_id = $1 AND kind = $2',
    [gameId, kind],
  );
  if (count < KIND_LIMITS[kind]) return;
  throw new DomainError('CONFLICT', `A game can have at most ${count} ${kind}s. Delete one first.`);
}
