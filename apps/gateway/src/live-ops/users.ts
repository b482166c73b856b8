import { type Account, describeUsers, type UserCard, userId } from '@playfield/contracts';
import type { Exchange } from '../routing/route';

const STAFF_ROLES = ['admin', 'moderator'];

export function asUser(user: UserCard | Account): object {
  const { number, email, username, roles, activated, created_at, updated_at } = user;
  return {
    id: number,
    email: email ?? '',
    username,
    role: STAFF_ROLES.find((role) => roles.includes(role)) ?? 'user',
    is_active: activated,
    created_at,
    updated_at,
  };
}

/** Ids that are no user's, such as those of a game's own players, are left out. */
export async function usersById(
  { bus, caller }: Exchange,
  given: string[],
): Promise<Map<string, UserCard>> {
  const ids = given.filter((id) => userId.safeParse(id).success);
  const { items } = await bus.call(describeUsers, { ids }, caller);
  return new Map(items.map((user) => [user.id, user]));
}
