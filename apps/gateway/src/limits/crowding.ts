const ALWAYS_ADMITTED = 256;
const LONGEST_TURN_MS = 100;

/**
 * Tells when the gateway itself is what holds requests up. They then wait in their sockets, where
 * no deadline counts, and all that shows is a turn of the event loop that takes ever more of them.
 */
export class Crowding {
  private requests = 0;
  private turnBeganAt = 0;

  /** Counts a request, and tells whether this turn has taken too many to take it too. */
  isOneTooMany(now: number): boolean {
    if (this.requests++ === 0) {
      this.turnBeganAt = now;
      setImmediate(this.endTurn);
    }
    return this.requests > ALWAYS_ADMITTED && now - this.turnBeganAt > LONGEST_TURN_MS;
  }

  private readonly endTurn = (): void => {
    this.requests = 0;
  };
}
