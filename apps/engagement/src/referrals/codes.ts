import { randomInt } from 'node:crypto';
import { fieldError, type ReferralCode } from '@playfield/contracts';
import { firstRow } from '@playfield/database';
import type { EntityManager } from 'typeorm';
import type { Player } from '../tenants/tenants';

/** Without what is mistaken for something else when it is read out or typed: 0, O, 1, I and L. */
const ALPHABET = '23456789ABCDEFGHJKMNPQRSTUVWXYZ';
const GENERATED_LENGTH = 8;

export interface CodeRow extends Omit<ReferralCode, 'created_at'> {
  readonly affiliate_id: string | null;
  readonly created_at: Date;
}

interface NewCode {
  readonly code?: string | null;
  readonly usage_limit?: number | null;
  readonly affiliate_id?: string;
}

/** Generates a code if none is chosen. An affiliate may take over one of its player's own. */
export async function addCode(
  tx: EntityManager,
  owner: Player,
  fields: NewCode,
  now: Date,
): Promise<CodeRow> {
  const { code, usage_limit, affiliate_id } = fields;
  const added = await firstRow<CodeRow>(
    tx,
    `INSERT INTO referral_codes AS old (game_id, code, user_id, affiliate_id, usage_limit, created_at)
     VALUES ($1, $2, $3, $4, $5, $6)
     ON CONFLICT (game_id, code) DO UPDATE SET affiliate_id = $4, usage_limit = NULL
       WHERE $4 IS NOT NULL AND old.user_id = $3
     RETURNING *`,
    [owner.game.id, code ?? generateCode(), owner.id, affiliate_id, usage_limit, now],
  );
  if (added) return added;
  if (!code) return addCode(tx, owner, fields, now);
  throw fieldError(
    'CONFLICT',
    affiliate_id ? 'affiliate_code' : 'code',
    `The code ${code} is taken. Choose another.`,
  );
}

export function presentCode({
  code,
  user_id,
  usage_limit,
  usage_count,
  created_at,
}: CodeRow): ReferralCode {
  return { code, user_id, usage_limit, usage_count, created_at: created_at.toISOString() };
}

function generateCode(): string {
  return Array.from({ length: GENERATED_LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join(
    '',
  );
}
