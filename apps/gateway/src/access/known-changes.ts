import type { AccessChange, BanInForce, LoggedChange } from '@playfield/contracts';
import { BanList } from './ban-list';

/** A token may have been made from what was read just before a change, and clocks differ. */
const DOUBT_MS = 60_000;

export interface PrivilegeChange {
  /** The change's id, which names this state of the user's privileges. */
  readonly id: number;
  readonly at: number;
}

/** This gateway's copy of the log of revocations and bans, indexed for the request path. */
export class KnownChanges {
  readonly bans = new BanList();
  readonly endedSignIns = new Set<number>();
  readonly revokedKeys = new Set<number>();
  private readonly liftedBans = new Set<number>();
  /** The last change that was learnt of for each user, and under null the last for everyone. */
  private readonly privileges = new Map<string | null, PrivilegeChange>();
  private readonly byId = new Map<number, AccessChange>();

  get ids(): Set<number> {
    return new Set(this.byId.keys());
  }

  /** Changes may come twice and in any order. */
  add({ id, change }: LoggedChange): void {
    if (this.byId.has(id)) return;
    this.byId.set(id, change);
    if (change.kind === 'sign_in_ended') this.endedSignIns.add(change.sign_in_id);
    else if (change.kind === 'key_revoked') this.revokedKeys.add(change.key_id);
    else if (change.kind === 'ban') this.addBan(change);
    else if (change.kind === 'ban_lifted') {
      this.liftedBans.add(change.ban_id);
      this.bans.remove(change.ban_id);
    } else if (change.kind === 'privileges_changed') {
      const at = Math.max(change.at, this.privileges.get(change.user_id)?.at ?? 0);
      this.privileges.set(change.user_id, { id, at });
    }
  }

  /** Drops a change that no longer matters. */
  forget(id: number): void {
    const change = this.byId.get(id);
    this.byId.delete(id);
    if (change?.kind === 'sign_in_ended') this.endedSignIns.delete(change.sign_in_id);
    else if (change?.kind === 'key_revoked') this.revokedKeys.delete(change.key_id);
    else if (change?.kind === 'ban') this.bans.remove(change.ban_id);
    else if (change?.kind === 'ban_lifted') this.liftedBans.delete(change.ban_id);
    else if (change && this.privileges.get(change.user_id)?.id === id) {
      this.privileges.delete(change.user_id);
    }
  }

  /** Names the state of a user's privileges, if a token from `issuedAt` may not show it. */
  privilegesNewerThan(userId: string, issuedAt: number): string | undefined {
    const own = this.privileges.get(userId);
    const common = this.privileges.get(null);
    const changedAt = Math.max(own?.at ?? 0, common?.at ?? 0);
    return changedAt + DOUBT_MS > issuedAt ? `${userId} ${own?.id} ${common?.id}` : undefined;
  }

  private addBan(ban: BanInForce): void {
    if (!this.liftedBans.has(ban.ban_id)) this.bans.add(ban);
  }
}
