import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import type { Identity } from '@playfield/contracts';
import { Loop } from '@playfield/messaging';
import { Log, networkOf, Settings, SharedCounters } from '@playfield/service';
import { WINDOW_SECONDS, WindowCounts } from './window-counts';

const SETTLE_MS = 500;

/** Limits each caller's requests, or each address's where there are no good credentials. */
@Injectable()
export class RateLimits implements OnModuleInit, OnModuleDestroy {
  private readonly limits: Record<'address' | 'account' | 'key' | 'server', WindowCounts>;
  private readonly loop: Loop;
  private readonly on: boolean;

  constructor(counters: SharedCounters, log: Log, settings: Settings) {
    const counts = (name: string, limit: number, whose: string): WindowCounts =>
      new WindowCounts(limit, whose, (caller, amount) =>
        counters.add(`${name}:${caller}`, amount, WINDOW_SECONDS),
      );
    this.on = settings.rateLimits;
    this.limits = {
      address: counts('address', settings.addressRequestsPerMinute, 'An address'),
      account: counts('account', settings.accountRequestsPerMinute, 'A user or player'),
      key: counts('key', settings.keyRequestsPerMinute, 'An API key'),
      server: counts('server', settings.keyRequestsPerMinute, 'A game server'),
    };
    this.loop = new Loop(
      SETTLE_MS,
      async () => {
        for (const limit of Object.values(this.limits)) await limit.settle(Date.now());
      },
      (err) => log.warn({ err }, 'Rate limits were not settled'),
    );
  }

  onModuleInit(): void {
    if (this.on) this.loop.start();
  }

  onModuleDestroy(): Promise<void> {
    return this.loop.stop();
  }

  count(identity: Identity, ip: string | undefined): void {
    if (!this.on) return;
    const { address, account, key, server } = this.limits;
    const now = Date.now();
    switch (identity.kind) {
      case 'backend':
        return key.count(identity.keyId, now);
      case 'server':
        return server.count(identity.serverId, now);
      case 'user':
        return account.count(identity.userId, now);
      case 'player':
        // Apart from the account, so that a game cannot use up a user's requests.
        return account.count(`${identity.game.id} ${identity.playerId}`, now);
      default:
        return address.count(networkOf(ip), now);
    }
  }
}
