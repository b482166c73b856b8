import {
  hasCode,
  type Output,
  type readWorldChanges,
  WORLD_CHANGES_KEPT,
} from '@playfield/contracts';
import { asDomainError } from '../http/failures';
import type { Peer } from '../sockets/peer';

type Changes = Output<typeof readWorldChanges>;

/** For signals that were missed, and for a game that was deleted. */
const POLL_MS = 3_000;

/** A world's changes for one audience, read once for all of this replica's peers and sent to each in order. */
export class WorldFeed {
  /** The version that each peer has been brought to. */
  readonly peers = new Map<Peer, number>();
  private readonly timer = setInterval(() => this.refresh(), POLL_MS).unref();
  private reading = false;
  private stale = false;

  constructor(private readonly read: (after: number) => Promise<Changes>) {}

  refresh(): void {
    this.stale = true;
    if (!this.reading) void this.catchUp();
  }

  stop(): void {
    clearInterval(this.timer);
  }

  private async catchUp(): Promise<void> {
    this.reading = true;
    try {
      while (this.stale && this.peers.size > 0) {
        this.stale = false;
        const after = Math.min(...this.peers.values());
        this.deliver(after, await this.read(after));
      }
    } catch (error) {
      if (!hasCode(error, 'UNAVAILABLE', 'TIMEOUT'))
        for (const peer of this.peers.keys()) peer.fail(asDomainError(error));
    }
    this.reading = false;
  }

  private deliver(after: number, { changes, through, version }: Changes): void {
    const messages = changes.map(({ version, change }) => ({
      version,
      json: JSON.stringify({ ...change, version }),
    }));
    for (const [peer, sent] of this.peers) {
      // One who came during the read, from further back, has the next one.
      if (sent < after) continue;
      if (sent < version - WORLD_CHANGES_KEPT) {
        peer.send(JSON.stringify({ type: 'reset', version }));
        this.peers.set(peer, version);
        continue;
      }
      for (const message of messages) if (message.version > sent) peer.send(message.json);
      this.peers.set(peer, Math.max(sent, through));
    }
    if (through < version) this.stale = true;
  }
}
