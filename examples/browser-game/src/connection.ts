import type { PlayerMessage, ServerMessage } from './messages';
import { requestTicket } from './portal';

type Reply<Type> = Extract<ServerMessage, { type: Type }>;

/** A seat on a game server. The server answers every message with one of its own, or hangs up. */
export class Connection {
  name = '';
  private readonly closed: Promise<never>;

  private constructor(private readonly socket: WebSocket) {
    this.closed = new Promise((_, reject) => {
      socket.onclose = ({ reason }) => reject(new Error(reason || 'The server is out of reach.'));
    });
  }

  static async open(): Promise<Connection> {
    const { token, server } = await requestTicket();
    const scheme = location.protocol === 'https:' ? 'wss' : 'ws';
    const host = server.host.includes(':') ? `[${server.host}]` : server.host;
    const socket = new WebSocket(`${scheme}://${host}:${server.port}`);
    const connection = new Connection(socket);
    await Promise.race([new Promise((resolve) => (socket.onopen = resolve)), connection.closed]);
    connection.name = (await connection.ask<'welcome'>({ type: 'join', ticket: token })).name;
    return connection;
  }

  get isOpen(): boolean {
    return this.socket.readyState === WebSocket.OPEN;
  }

  start(): Promise<Reply<'started'>> {
    return this.ask({ type: 'start' });
  }

  finish(hops: number[]): Promise<Reply<'ranked'>> {
    return this.ask({ type: 'finish', hops });
  }

  private ask<Type>(message: PlayerMessage): Promise<Reply<Type>> {
    const reply = new Promise<Reply<Type>>((resolve) => {
      this.socket.onmessage = ({ data }) => resolve(JSON.parse(data as string) as Reply<Type>);
    });
    if (this.isOpen) this.socket.send(JSON.stringify(message));
    return Promise.race([reply, this.closed]);
  }
}
