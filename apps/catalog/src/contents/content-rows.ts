import { type Content, DomainError, fieldError, toHundredths } from '@playfield/contracts';
import { onlyRow, violates } from '@playfield/database';
import type { EntityManager } from 'typeorm';
import type { ContentRecord } from './content.entity';

/** Whatever changes content, or sells it, takes this lock first and reads the row after. */
export async function lockContent(tx: EntityManager, id: number): Promise<void> {
  await tx.query('SELECT FROM contents WHERE id = $1 FOR NO KEY UPDATE', [id]);
}

/** The game that the content is, or that it belongs to. */
export async function gameOf(tx: EntityManager, contentId: number): Promise<number | null> {
  const { game_id } = await onlyRow<{ game_id: number | null }>(
    tx,
    `SELECT (SELECT max(id) FROM contents WHERE type = 'game' AND id IN (c.id, c.parent_id)) AS game_id
     FROM contents c WHERE id = $1`,
    [contentId],
  );
  return game_id;
}

export function isPost({ type }: ContentRecord): boolean {
  return type === 'comment' || type === 'status';
}

export function checkIsWork<Record extends ContentRecord>(record: Record): Record {
  if (!isPost(record)) return record;
  throw new DomainError(
    'INVALID_INPUT',
    `Content ${record.id} is a ${record.type}, which cannot be used here.`,
  );
}

export async function setGamemodes(
  tx: EntityManager,
  id: number,
  gamemodeIds: number[],
): Promise<void> {
  await tx.query('DELETE FROM content_gamemodes WHERE content_id = $1', [id]);
  try {
    await tx.query(
      'INSERT INTO content_gamemodes SELECT DISTINCT $1::integer, unnest($2::integer[])',
      [id, gamemodeIds],
    );
  } catch (error) {
    if (!violates(error, 'gamemode_exists')) throw error;
    throw fieldError('NOT_FOUND', 'gamemode_ids', 'One of gamemode_ids is no game mode.');
  }
}

export async function setPrices(
  tx: EntityManager,
  id: number,
  prices: Content['prices'],
  userId: string,
): Promise<void> {
  const currencies = prices.map(({ currency }) => currency);
  await tx.query('DELETE FROM prices WHERE content_id = $1 AND currency <> ALL ($2)', [
    id,
    currencies,
  ]);
  await tx.query(
    `INSERT INTO prices (content_id, currency, price, created_by, updated_by)
     SELECT $1, unnest($2::text[]), unnest($3::bigint[]), $4, $4
     ON CONFLICT (content_id, currency) DO UPDATE
     SET price = excluded.price, updated_by = $4, updated_at = now()`,
    [id, currencies, prices.map(({ price }) => toHundredths(price)), userId],
  );
}
