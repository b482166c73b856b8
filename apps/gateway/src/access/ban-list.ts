import type { BanInForce } from '@playfield/contracts';
import { type Address, parseAddress } from '@playfield/service';
import ipaddr from 'ipaddr.js';
import { LRUCache } from 'lru-cache';

const NONE: readonly BanInForce[] = [];

/** The bans that have not been lifted, by user and by address. Some may have expired. */
export class BanList {
  private readonly byId = new Map<number, BanInForce>();
  private readonly byUser = new Map<string, readonly BanInForce[]>();
  private readonly ranges = new Map<BanInForce, [Address, number]>();
  private readonly byAddress = new LRUCache<string, readonly BanInForce[]>({ max: 50_000 });

  add(ban: BanInForce): void {
    this.byId.set(ban.ban_id, ban);
    if (ban.user_id) this.byUser.set(ban.user_id, [...this.ofUser(ban.user_id), ban]);
    if (!ban.range) return;
    this.ranges.set(ban, ipaddr.parseCIDR(ban.range));
    if (this.byAddress.size > 0) this.byAddress.clear();
  }

  remove(banId: number): void {
    const ban = this.byId.get(banId);
    if (!ban) return;
    this.byId.delete(banId);
    if (this.ranges.delete(ban)) this.byAddress.clear();
    if (!ban.user_id) return;
    const others = this.ofUser(ban.user_id).filter((other) => other !== ban);
    if (others.length > 0) this.byUser.set(ban.user_id, others);
    else this.byUser.delete(ban.user_id);
  }

  ofUser(userId: string | undefined): readonly BanInForce[] {
    return (userId === undefined ? NONE : this.byUser.get(userId)) ?? NONE;
  }

  ofAddress(ip: string | undefined): readonly BanInForce[] {
    if (ip === undefined || this.ranges.size === 0) return NONE;
    let bans = this.byAddress.get(ip);
    if (!bans) this.byAddress.set(ip, (bans = this.match(parseAddress(ip))));
    return bans;
  }

  private match(address: Address | undefined): readonly BanInForce[] {
    const bans: BanInForce[] = [];
    for (const [ban, range] of this.ranges) {
      if (address?.kind() === range[0].kind() && address.match(range)) bans.push(ban);
    }
    return bans;
  }
}
