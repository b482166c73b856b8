import { hashToken } from '@playfield/service';
import { type EntityManager, In, MoreThan } from 'typeorm';
import type { User } from '../accounts/user.entity';
import { lockUserIfAny } from '../accounts/users';
import { type TokenType, UserToken } from './user-token.entity';

export function findToken(
  db: EntityManager,
  type: TokenType,
  token: string,
  now: Date,
): Promise<UserToken | null> {
  return db.findOneBy(UserToken, { type, token: hashToken(token), expires_at: MoreThan(now) });
}

/** Finds a live token and locks its user. Of those who race for it, one at a time gets past. */
export async function lockToken(
  tx: EntityManager,
  type: TokenType,
  token: string,
  now: Date,
): Promise<{ user: User; record: UserToken } | null> {
  const found = await findToken(tx, type, token, now);
  const user = found && (await lockUserIfAny(tx, { id: found.user_id }));
  const record = user && (await findToken(tx, type, token, now));
  return record && { user, record };
}

export async function removeTokens(
  tx: EntityManager,
  userId: string,
  types: readonly TokenType[],
): Promise<void> {
  await tx.delete(UserToken, { user_id: userId, type: In(types) });
}
