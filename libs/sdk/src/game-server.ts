import { pause } from './pauses';
import { PlayfieldError } from './playfield-error';
import type { Client, Input, Schema } from './types';

const RETRY_SECONDS = 1;
const TIMEOUT_MS = 10_000;

type Report = Omit<Input<'server.heartbeat'>, 'sessions' | 'ping'>;

export interface GameServerOptions {
  /** Asked before each heartbeat, for what the server browser shows: the map, the mode and so on. */
  readonly report?: () => Report;
  /** Called when the server becomes joinable, and when a lent one is given a game or loses it. */
  readonly onOnline?: (game: string | null) => void;
  /** Called when heartbeats begin to fail. They go on being tried. */
  readonly onOffline?: (error: unknown) => void;
}

/** A player who was admitted. Their seat is held until `leave`. */
export interface Seat extends Schema<'Admission'> {
  leave(): Promise<void>;
}

/** The platform's side of a game server: heartbeats, tickets, and players who must go. */
export class GameServer {
  private readonly seats = new Map<number, (reason: string) => void>();
  private readonly stopping = new AbortController();

  /** `api` is a client with the server's token. */
  constructor(
    private readonly api: Client,
    private readonly options: GameServerOptions = {},
  ) {}

  /**
   * Keeps the server joinable and its seats held, through any outage, until `stop`. Call it once
   * players can connect. It fails if the platform no longer knows the token.
   */
  async run(): Promise<void> {
    const { report, onOnline, onOffline } = this.options;
    let online: boolean | undefined;
    let ping: number | undefined;
    let game: string | null = null;
    let lent = false;
    while (!this.stopping.signal.aborted) {
      let seconds = RETRY_SECONDS;
      try {
        const sentAt = performance.now();
        // A lent server gets players once it names the game that it was given.
        const named: Report = lent && game ? { game } : {};
        const answer = await this.api.server.heartbeat(
          { ...report?.(), ...named, ping, sessions: [...this.seats.keys()] },
          { signal: AbortSignal.timeout(TIMEOUT_MS) },
        );
        ping = Math.round(performance.now() - sentAt);
        for (const id of answer.drop) this.drop(id, answer.drop_reasons[id] ?? 'ended');

        const isNews = answer.game !== game;
        [game, lent] = [answer.game, answer.provisioned];
        if (!online || isNews) onOnline?.(game);
        online = true;
        seconds = isNews ? 0 : answer.next_heartbeat_in;
      } catch (error) {
        if (error instanceof PlayfieldError && error.status === 401) throw error;
        if (online !== false) onOffline?.(error);
        online = false;
      }
      await pause(seconds * 1000, this.stopping.signal);
    }
  }

  /** Checks a ticket. `onDrop` is called if the platform ends the session: disconnect the player. */
  async admit(ticket: string, onDrop: (reason: string) => void): Promise<Seat> {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const admission = await this.api.session.validate({ token: ticket }, { signal });
    const { id } = admission.session;
    this.seats.set(id, onDrop);
    return { ...admission, leave: () => this.release(id) };
  }

  /** Ends the heartbeats, and drops every player with the reason `stopping`. */
  async stop(): Promise<void> {
    this.stopping.abort();
    const leaving = [...this.seats].map(([id, onDrop]) => {
      const released = this.release(id);
      onDrop('stopping');
      return released;
    });
    await Promise.all(leaving);
  }

  private drop(id: number, reason: string): void {
    const onDrop = this.seats.get(id);
    this.seats.delete(id);
    onDrop?.(reason);
  }

  /** If the platform is down, the seat expires by itself. */
  private async release(id: number): Promise<void> {
    if (!this.seats.delete(id)) return;
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    await this.api.session.end({ id }, { signal }).catch(() => undefined);
  }
}
