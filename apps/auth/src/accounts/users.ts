import { DomainError, fieldError, type UserCaller } from '@playfield/contracts';
import { violates } from '@playfield/database';
import type { EntityManager, FindOptionsWhere } from 'typeorm';
import { lookupKey } from './lookup-key';
import { User } from './user.entity';

type Where = FindOptionsWhere<User> | FindOptionsWhere<User>[];

export function byLogin(login: string): Where {
  const key = lookupKey(login);
  return [{ username_key: key }, { email_key: key }];
}

/**
 * Whatever changes an account or its tokens locks the user first. So a sign-in cannot slip past
 * a change of password, nor a token be spent twice.
 */
export function lockUserIfAny(tx: EntityManager, where: Where): Promise<User | null> {
  return tx.findOne(User, { where, lock: { mode: 'for_no_key_update' } });
}

export async function lockUser(tx: EntityManager, id: string): Promise<User> {
  const user = await lockUserIfAny(tx, { id });
  if (!user) throw noSuchUser(id);
  return user;
}

export async function lockOwnUser(tx: EntityManager, { userId }: UserCaller): Promise<User> {
  const user = await lockUserIfAny(tx, { id: userId });
  if (!user) throw accountGone();
  return user;
}

export function noSuchUser(id: string): DomainError {
  return new DomainError('NOT_FOUND', `There is no user ${id}.`);
}

export function accountGone(): DomainError {
  return new DomainError('UNAUTHORIZED', 'This account no longer exists.');
}

export function usernameTaken(): DomainError {
  return fieldError('CONFLICT', 'username', 'That username is taken.');
}

export function emailTaken(): DomainError {
  return fieldError('CONFLICT', 'email', 'That e-mail address already has an account.');
}

/** For the `catch` of a write that sets a username or an address. */
export function explainClash(error: unknown): never {
  if (violates(error, 'username_taken')) throw usernameTaken();
  if (violates(error, 'email_taken')) throw emailTaken();
  throw error;
}
