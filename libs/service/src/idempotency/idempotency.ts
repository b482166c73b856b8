import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { type Caller, DomainError, ERASED_USER_ID } from '@playfield/contracts';
import { firstRow, migration, onlyRow, transactionWithRetry } from '@playfield/database';
import { DataSource, type EntityManager } from 'typeorm';
import { Every } from '../boot/every.decorator';
import { Clock } from '../clock';

/** Longer than an event can wait, since event handlers rely on their keys too. */
const KEEP_SECONDS = 30 * 86_400;

/** A service that provides `Idempotency` lists this among its migrations. */
export const createIdempotentCalls = migration(
  '2026-12-18T00:30Z',
  'CreateIdempotentCalls',
  `
  CREATE TABLE idempotent_calls (
    caller text,
    key text,
    fingerprint text NOT NULL,
    answer json,
    created_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (caller, key)
  );
  CREATE INDEX idempotent_calls_age ON idempotent_calls (created_at);
  `,
);

interface Keyed {
  readonly idempotency_key?: string;
}

/** Lets a write that moves value be retried: under one key, it is done once and answered alike. */
@Injectable()
export class Idempotency {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
  ) {}

  /** Runs `work` in a transaction. A failure is not remembered, so its key can be used again. */
  once<Answer>(
    operation: { readonly name: string },
    input: Keyed,
    caller: Caller,
    work: (tx: EntityManager) => Promise<Answer>,
  ): Promise<Answer> {
    const key = input.idempotency_key;
    if (key === undefined) return transactionWithRetry(this.db, work);
    const owner = keySpaceOf(caller);
    const fingerprint = createHash('sha256')
      .update(JSON.stringify([operation.name, input]))
      .digest('hex');

    return transactionWithRetry(this.db, async (tx) => {
      // A retry that arrives while the first try still runs waits here for its outcome.
      const isFirst = await firstRow(
        tx,
        `INSERT INTO idempotent_calls (caller, key, fingerprint) VALUES ($1, $2, $3)
         ON CONFLICT DO NOTHING RETURNING true`,
        [owner, key, fingerprint],
      );
      if (!isFirst) return firstAnswer<Answer>(tx, owner, key, fingerprint);

      const answer = await work(tx);
      const remember = 'UPDATE idempotent_calls SET answer = $3 WHERE caller = $1 AND key = $2';
      await tx.query(remember, [owner, key, JSON.stringify(answer)]);
      return answer;
    });
  }

  /** Other callers' keys stay, or their retries would be done again. */
  async erase(userId: string, tx: EntityManager): Promise<void> {
    await tx.query('DELETE FROM idempotent_calls WHERE strpos(caller, $1) > 0', [userId]);
    await tx.query(
      `UPDATE idempotent_calls
       SET answer = replace(answer::text, $1, $2)::json, key = replace(key, $1, gen_random_uuid()::text)
       WHERE strpos(key || answer::text, $1) > 0`,
      [userId, ERASED_USER_ID],
    );
  }

  @Every(3_600)
  async prune(): Promise<void> {
    await this.db.query('DELETE FROM idempotent_calls WHERE created_at < $1', [
      this.clock.after(-KEEP_SECONDS),
    ]);
  }
}

async function firstAnswer<Answer>(
  tx: EntityManager,
  owner: string,
  key: string,
  fingerprint: string,
): Promise<Answer> {
  const first = await onlyRow<{ fingerprint: string; answer: Answer }>(
    tx,
    'SELECT fingerprint, answer FROM idempotent_calls WHERE caller = $1 AND key = $2',
    [owner, key],
  );
  if (first.fingerprint === fingerprint) return first.answer;
  throw new DomainError(
    'IDEMPOTENCY_KEY_REUSED',
    'This Idempotency-Key was used for another request. Use a new key for each new request.',
  );
}

/** A game's keys and servers share theirs, so that any of them can retry for another. */
function keySpaceOf(caller: Caller): string {
  switch (caller.kind) {
    case 'user':
      return `user:${caller.userId}`;
    case 'player':
      return `player:${caller.game.id}:${caller.playerId}`;
    case 'backend':
    case 'server':
      return `game:${caller.game.id}`;
    default:
      return caller.kind;
  }
}
