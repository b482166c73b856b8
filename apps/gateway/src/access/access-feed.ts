import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { accessChanged, listAccessChanges, systemCaller } from '@playfield/contracts';
import { Bus, Loop, Signals } from '@playfield/messaging';
import { Log } from '@playfield/service';
import { KnownChanges } from './known-changes';

/** A signal brings a change at once. The poll keeps a lost one within the promised second. */
const POLL_MS = 500;
const RECONCILE_MS = 300_000;

/** Keeps this gateway's copy of the revocations and bans up to date. */
@Injectable()
export class AccessFeed implements OnModuleInit, OnModuleDestroy {
  readonly known = new KnownChanges();
  /** False until the first complete read: before it, no token can be trusted. */
  loaded = false;

  private readonly loop = new Loop(
    POLL_MS,
    () => this.sync(),
    (err) => {
      if (this.reachable) this.log.warn({ err }, 'Cannot ask for new revocations; trying on');
      this.reachable = false;
    },
  );
  private reachable = false;
  private horizon = '0';
  private reconcileAt = 0;
  private syncing?: Promise<void>;

  constructor(
    private readonly bus: Bus,
    private readonly log: Log,
    signals: Signals,
  ) {
    signals.listen(accessChanged, (logged) => this.known.add(logged));
    signals.onGap(() => {
      this.reconcileAt = 0;
      this.loop.wake();
    });
  }

  onModuleInit(): void {
    this.loop.start();
  }

  onModuleDestroy(): Promise<void> {
    return this.loop.stop();
  }

  sync(): Promise<void> {
    return (this.syncing ??= this.read().finally(() => (this.syncing = undefined)));
  }

  /** Reads what is new or, now and then, everything, and then drops what auth has dropped. */
  private async read(): Promise<void> {
    const whole = !this.reachable || Date.now() >= this.reconcileAt;
    const unconfirmed = whole ? this.known.ids : new Set<number>();
    const since = whole ? '0' : this.horizon;
    let horizon: string | undefined;
    for (let after = 0, more = true; more;) {
      const page = await this.bus.call(listAccessChanges, { since, after }, systemCaller());
      for (const logged of page.items) {
        this.known.add(logged);
        unconfirmed.delete(logged.id);
        after = logged.id;
      }
      horizon ??= page.horizon;
      more = page.more;
    }
    for (const id of unconfirmed) this.known.forget(id);
    if (whole) this.reconcileAt = Date.now() + RECONCILE_MS;
    this.horizon = horizon ?? since;
    this.loaded = this.reachable = true;
  }
}
