import { type IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { FastifyInstance } from 'fastify';

const upgrading = new WeakSet<IncomingMessage>();

/** Sends requests for a WebSocket down the same routes, and so the same checks, as all others. */
export function routeUpgrades(server: FastifyInstance): void {
  server.server.on('upgrade', (request: IncomingMessage, socket: Socket, head: Buffer) => {
    if (request.method !== 'GET' || request.headers.upgrade?.toLowerCase() !== 'websocket') {
      socket.unshift(Buffer.concat([withoutUpgrade(request), head]));
      server.server.emit('connection', socket);
      return;
    }

    socket.on('error', () => socket.destroy());
    if (head.length > 0) socket.unshift(head);
    upgrading.add(request);
    takeTokenFromQuery(request);
    // Until a route takes the socket over, this is how a refusal is answered.
    const response = new ServerResponse(request);
    response.shouldKeepAlive = false;
    response.assignSocket(socket);
    response.on('finish', () => socket.destroySoon());
    server.routing(request, response);
  });
}

export function asksForWebSocket(request: IncomingMessage): boolean {
  return upgrading.has(request);
}

/** A browser cannot give a WebSocket headers. */
function takeTokenFromQuery({ url = '', headers }: IncomingMessage): void {
  const token = new URLSearchParams(url.slice(url.indexOf('?') + 1)).get('access_token');
  if (token) headers.authorization = `Bearer ${token}`;
}

/**
 * Node stops parsing a request that offers any upgrade, and Java's client offers HTTP/2 with every
 * one. Such a request is read again, as if it had not.
 */
function withoutUpgrade({ method, url, httpVersion, rawHeaders }: IncomingMessage): Buffer {
  const lines = [`${method} ${url} HTTP/${httpVersion}`];
  for (let at = 0; at < rawHeaders.length; at += 2) {
    const name = rawHeaders[at] ?? '';
    if (name.toLowerCase() !== 'upgrade') lines.push(`${name}: ${rawHeaders[at + 1]}`);
  }
  return Buffer.from(`${lines.join('\r\n')}\r\n\r\n`, 'latin1');
}
