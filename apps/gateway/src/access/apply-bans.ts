import { banError, type BanInForce, holds, type Identity } from '@playfield/contracts';
import { type Access, allows } from './access';
import type { BanList } from './ban-list';

/**
 * Refuses a caller whom a ban keeps from this route, with that ban's reason. Otherwise it gives
 * the caller without their banned privileges, so that no service honours those either.
 */
export function applyBans(
  list: BanList,
  access: Access,
  identity: Identity,
  ip: string | undefined,
): Identity {
  const own = list.ofUser(personOf(identity));
  const ofAddress = list.ofAddress(ip);
  if (own.length === 0 && ofAddress.length === 0) return identity;

  // Or a moderator could lock the admins out by banning their addresses.
  const bans = (holds(identity, 'operate') ? own : [...own, ...ofAddress]).filter(isInForce);
  const total = bans.find(
    ({ privileges }) => !privileges || (identity.kind === 'player' && privileges.includes('play')),
  );
  if (total) throw banError(total);
  if (identity.kind !== 'user') return identity;

  let rest = identity;
  for (const ban of bans) {
    const privileges = rest.privileges.filter((held) => !ban.privileges?.includes(held));
    const reduced = { ...rest, privileges };
    if (allows(access, rest) && !allows(access, reduced)) throw banError(ban);
    rest = reduced;
  }
  return rest;
}

function personOf(identity: Identity): string | undefined {
  if (identity.kind === 'user') return identity.userId;
  return identity.kind === 'player' ? identity.playerId : undefined;
}

function isInForce({ expires_at }: BanInForce): boolean {
  return expires_at === null || Date.parse(expires_at) > Date.now();
}
