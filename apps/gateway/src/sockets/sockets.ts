import type { Socket } from 'node:net';
import { Injectable } from '@nestjs/common';
import { type Caller, DomainError, hasCode } from '@playfield/contracts';
import { Metrics } from '@playfield/service';
import type { FastifyRequest } from 'fastify';
import { WebSocketServer } from 'ws';
import { Gate } from '../access/gate';
import type { Exchange } from '../routing/route';
import { Peer } from './peer';

const MAX_SOCKETS = 20_000;
export const MAX_MESSAGE_BYTES = 64 * 1024;
const PING_EVERY_TICKS = 30;
const GOING_AWAY = 1_001;
const GOODBYE_MS = 1_000;

interface Visit {
  readonly request: FastifyRequest;
  readonly caller: Caller;
}

/** All of a replica's WebSockets. One stays open only for as long as its credentials are good. */
@Injectable()
export class Sockets {
  private readonly server = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  private readonly peers = new Map<Peer, Visit>();
  private readonly timer = setInterval(() => this.tick(), 1_000).unref();
  private ticks = 0;
  private closing = false;

  constructor(
    private readonly gate: Gate,
    metrics: Metrics,
  ) {
    metrics.gauge('playfield_websockets', 'Open WebSockets', 'gateway', () => this.peers.size);
  }

  accept({ request, reply, caller }: Exchange, serve: (peer: Peer) => void): void {
    if (this.closing || this.peers.size >= MAX_SOCKETS) {
      throw new DomainError(
        'UNAVAILABLE',
        'This gateway takes no more sockets. Try again shortly.',
      );
    }
    reply.code(101).hijack();
    const connection: Socket = request.raw.socket;
    reply.raw.detachSocket(connection);
    this.server.handleUpgrade(request.raw, connection, Buffer.alloc(0), (socket) => {
      const peer = new Peer(socket);
      this.peers.set(peer, { request, caller });
      peer.onClose(() => this.peers.delete(peer));
      serve(peer);
    });
  }

  /** Tells every client to connect again, which takes it to another replica. */
  closeAll(): void {
    this.closing = true;
    clearInterval(this.timer);
    for (const socket of this.server.clients) {
      socket.close(GOING_AWAY, 'The gateway is stopping');
      setTimeout(() => socket.terminate(), GOODBYE_MS).unref();
    }
  }

  private tick(): void {
    const pinging = ++this.ticks % PING_EVERY_TICKS === 0;
    for (const [peer, visit] of this.peers) {
      peer.startNewSecond();
      if (pinging) peer.ping();
      if (visit.caller.kind !== 'anonymous') void this.checkCredentials(peer, visit);
    }
  }

  private async checkCredentials(peer: Peer, { request, caller }: Visit): Promise<void> {
    try {
      await this.gate.recheck(request, caller);
    } catch (error) {
      if (error instanceof DomainError && !hasCode(error, 'UNAVAILABLE', 'TIMEOUT'))
        peer.fail(error);
    }
  }
}
