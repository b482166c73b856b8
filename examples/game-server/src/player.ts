import { randomInt } from 'node:crypto';
import type { Client, GameServer, Seat } from '@playfield/sdk';
import { WebSocket } from 'ws';
import type { PlayerMessage, ServerMessage } from '../../browser-game/src/messages';
import { replay, TICKS_PER_SECOND } from '../../browser-game/src/rules';
import { readMessage } from './read-message';

const JOIN_WITHIN_MS = 15_000;
const PULSE_MS = 10_000;
/** Enough to outlast a restart of the platform. */
const SCORE_RETRIES = 30;
const CLOCK_SLACK_MS = 1_000;
/** A WebSocket's closing reason holds at most 123 bytes. */
const MAX_REASON_LENGTH = 120;
const FAREWELLS: Readonly<Record<string, string>> = {
  banned: 'You are banned.',
  elsewhere: 'You are playing somewhere else.',
  stopping: 'The server is stopping.',
};

/** One connection: it shows a ticket, and then plays one run after another. */
export class Player {
  private seat?: Seat;
  private run?: { readonly seed: number; readonly startedAt: number };
  private busy = false;
  private answeredPing = true;

  constructor(
    private readonly socket: WebSocket,
    private readonly server: GameServer,
    private readonly api: Client,
    private readonly game: string,
  ) {
    socket.on('message', (data: Buffer) => void this.receive(data.toString()));
    socket.on('pong', () => (this.answeredPing = true));
    socket.on('close', () => void this.leave());
    // Without a listener, one broken frame would end the whole process.
    socket.on('error', () => void this.leave());
    setTimeout(() => this.seat ?? void this.leave('No ticket was shown.'), JOIN_WITHIN_MS);
    const pulse = setInterval(() => this.checkPulse(), PULSE_MS);
    socket.on('close', () => clearInterval(pulse));
  }

  /** A player whose network is gone never says goodbye, and would hold their seat for ever. */
  private checkPulse(): void {
    if (!this.answeredPing) return this.socket.terminate();
    this.answeredPing = false;
    this.socket.ping();
  }

  /** Hangs up and gives the seat back. */
  private async leave(reason: string = ''): Promise<void> {
    this.socket.close(1000, reason.replace(/[^ -~]/g, '?').slice(0, MAX_REASON_LENGTH));
    await this.seat?.leave();
  }

  private async receive(text: string): Promise<void> {
    try {
      if (this.busy) throw new Error('Wait for the answer before you send more.');
      this.busy = true;
      this.socket.send(JSON.stringify(await this.answer(readMessage(text))));
      this.busy = false;
      // They may have left while their ticket was being checked.
      if (this.socket.readyState !== WebSocket.OPEN) await this.leave();
    } catch (error) {
      await this.leave((error as Error).message);
    }
  }

  private async answer(message: PlayerMessage): Promise<ServerMessage> {
    if (!this.seat) {
      if (message.type !== 'join') throw new Error('Show a ticket first.');
      this.seat = await this.server.admit(
        message.ticket,
        (reason) => void this.leave(FAREWELLS[reason] ?? 'Your session has ended.'),
      );
      return { type: 'welcome', name: this.seat.character.name };
    }
    if (message.type === 'start') {
      this.run = { seed: randomInt(2 ** 32), startedAt: performance.now() };
      return { type: 'started', seed: this.run.seed };
    }
    if (message.type === 'finish') return this.judge(message.hops, this.seat.user.id);
    throw new Error('You have joined already.');
  }

  /** The score is what the server's own replay gives: a player never gets to name it. */
  private async judge(hops: number[], user_id: string): Promise<ServerMessage> {
    const { run, api, game } = this;
    this.run = undefined;
    if (!run) throw new Error('Start a run first.');
    const { score, tick } = replay(run.seed, hops);
    if ((tick / TICKS_PER_SECOND) * 1000 > performance.now() - run.startedAt + CLOCK_SLACK_MS)
      throw new Error('That run was faster than the clock.');
    // The board keeps a player's best, so a repeat is harmless.
    const { rank, score: best } = await api.leaderboard.submitScore(
      { game, board: 'high-scores', user_id, score },
      { retries: SCORE_RETRIES },
    );
    return { type: 'ranked', score, best, rank };
  }
}
