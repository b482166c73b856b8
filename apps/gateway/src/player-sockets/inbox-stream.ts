import { type Caller, readInboxAfter } from '@playfield/contracts';
import type { Bus } from '@playfield/messaging';
import type { Peer } from '../sockets/peer';

/** Sends one socket its user's messages, each once and in order, however it hears of them. */
export class InboxStream {
  private latest = 0;
  private reading = false;

  constructor(
    readonly peer: Peer,
    private readonly bus: Bus,
    private readonly caller: Caller,
    private sent: number,
  ) {}

  /** If the read fails, the next report of connections asks for it again. */
  catchUpTo(lastId: number): void {
    this.latest = Math.max(this.latest, lastId);
    if (!this.reading) this.read().catch(() => undefined);
  }

  private async read(): Promise<void> {
    this.reading = true;
    try {
      while (this.sent < this.latest) {
        const goal = this.latest;
        const { items, more } = await this.bus.call(
          readInboxAfter,
          { after: this.sent },
          this.caller,
        );
        for (const message of items) this.peer.send(JSON.stringify({ type: 'message', message }));
        // Old messages are pruned, so the inbox may end before the id that it has reached.
        this.sent = Math.max(items.at(-1)?.id ?? 0, more ? 0 : goal);
      }
    } finally {
      this.reading = false;
    }
  }
}
