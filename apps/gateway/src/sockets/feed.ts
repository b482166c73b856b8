import { hasCode } from '@playfield/contracts';
import { asDomainError } from '../http/failures';
import type { Peer } from './peer';

const THROTTLE_MS = 250;
/** For what sends no signal, such as an expiring score or a ban, and for signals that were missed. */
const POLL_MS = 3_000;

/** One view of something that changes, read once for all of this replica's peers who share it. */
export class Feed {
  readonly peers = new Set<Peer>();
  private timer?: NodeJS.Timeout;
  private resting = false;
  private stale = false;
  private stopped = false;

  constructor(
    private readonly read: () => Promise<string>,
    private shown: string,
  ) {
    // It may have changed between the first reading and now.
    this.rest();
    this.stale = true;
  }

  add(peer: Peer): void {
    this.peers.add(peer);
    peer.send(this.shown);
  }

  refresh(): void {
    this.stale = true;
    if (!this.resting) void this.update();
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
  }

  private async update(): Promise<void> {
    clearTimeout(this.timer);
    this.resting = true;
    this.stale = false;
    try {
      const message = await this.read();
      if (message !== this.shown) for (const peer of this.peers) peer.send(message);
      this.shown = message;
    } catch (error) {
      // Through an outage the last page stands.
      if (!hasCode(error, 'UNAVAILABLE', 'TIMEOUT')) {
        for (const peer of this.peers) peer.fail(asDomainError(error));
      }
    }
    if (!this.stopped) this.rest();
  }

  private rest(): void {
    this.resting = true;
    this.timer = setTimeout(() => {
      this.resting = false;
      if (this.stale) void this.update();
      else this.timer = setTimeout(() => this.refresh(), POLL_MS);
    }, THROTTLE_MS);
  }
}
