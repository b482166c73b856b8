import { DomainError, ERROR_STATUS } from '@playfield/contracts';
import type { WebSocket } from 'ws';
import { asDomainError } from '../http/failures';
import { parseJsonBody } from '../http/json-body';

/** A reader is dropped once this much waits for it beyond what the kernel holds. */
const MAX_BACKLOG_BYTES = 1024 * 1024;
const MAX_MESSAGES_PER_SECOND = 20;
/** A socket that ends over an error closes with this plus the error's HTTP status. */
const ERROR_CLOSE_BASE = 4_000;

/** The other end of a WebSocket, which speaks JSON. */
export class Peer {
  private received = 0;
  private answeredPing = true;

  constructor(private readonly socket: WebSocket) {
    // `ws` closes the socket itself after a protocol error.
    socket.on('error', () => undefined);
    socket.on('pong', () => (this.answeredPing = true));
  }

  /** What the listener throws is sent back as an error, and the socket stays open. */
  onMessage(listener: (message: unknown) => void | Promise<void>): void {
    const receive = async (data: Buffer): Promise<void> => {
      if (this.socket.readyState !== this.socket.OPEN) return;
      if (++this.received <= MAX_MESSAGES_PER_SECOND) return listener(parseJsonBody(data));
      this.fail(
        new DomainError(
          'RATE_LIMITED',
          `Send at most ${MAX_MESSAGES_PER_SECOND} messages a second.`,
        ),
      );
    };
    this.socket.on('message', (data: Buffer) => {
      receive(data).catch((error: unknown) => this.complain(error));
    });
  }

  onClose(listener: () => void): void {
    this.socket.on('close', listener);
  }

  /** Takes JSON text, so that one message for many peers is encoded once. */
  send(json: string): void {
    if (this.socket.bufferedAmount > MAX_BACKLOG_BYTES) this.socket.terminate();
    else this.socket.send(json);
  }

  complain(cause: unknown): void {
    const { message, code, details = null } = asDomainError(cause);
    this.send(JSON.stringify({ type: 'error', error: message, code, details }));
  }

  fail(error: DomainError): void {
    this.complain(error);
    this.socket.close(ERROR_CLOSE_BASE + ERROR_STATUS[error.code], error.code);
  }

  startNewSecond(): void {
    this.received = 0;
  }

  /** Drops a peer that has not answered the last ping. */
  ping(): void {
    if (!this.answeredPing) return this.socket.terminate();
    this.answeredPing = false;
    this.socket.ping();
  }
}
