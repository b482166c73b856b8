import { DomainError } from '@playfield/contracts';
import type { User } from '../accounts/user.entity';
import { lockUser } from '../accounts/users';
import type { StaffAct } from '../roles/staff-acts';

/** Locks the account that staff want to act on, if they may. */
export async function reach({ tx, authority }: StaffAct, userId: string): Promise<User> {
  if (userId === authority.userId) {
    throw new DomainError('FORBIDDEN', 'For your own account, use the routes under /v1/me.');
  }
  await authority.requireRankOver(tx, userId);
  return lockUser(tx, userId);
}
