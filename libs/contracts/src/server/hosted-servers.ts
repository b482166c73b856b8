import { z } from 'zod';
import { gameRef, gameSlug, jsonObject, longId, nothing, port, serialId } from '../core/fields';
import { operation } from '../core/operation';

export const SERVER_TOKEN_PREFIX = 'pfs_';
export const MAX_SERVERS_PER_GAME = 2_000;

const socketHost = z
  .string()
  .trim()
  .pipe(
    z.union([z.hostname(), z.ipv6()], 'must be a host name or IP address, with no scheme or port'),
  );

export const registerServer = operation('server.register', {
  summary: 'Register a game server; its token is shown this once',
  input: z.object({ game: gameSlug, socket_host: socketHost, socket_port: port }),
  output: z.object({ id: serialId, token: z.string() }),
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const removeServer = operation('server.remove', {
  summary: 'Remove one of your game servers; its token stops working',
  input: z.object({ id: serialId }),
  output: nothing,
  errors: ['NOT_FOUND'],
});

export const heartbeat = operation('server.heartbeat', {
  summary: 'Keep a server joinable, and the seats of the listed sessions held',
  input: z.object({
    server_info: jsonObject(16_384).optional(),
    sessions: z.array(longId).max(1024).default([]),
  }),
  output: z.object({
    next_heartbeat_in: z.number().describe('Seconds until the next heartbeat is due'),
    drop: z.array(longId).describe('Those of `sessions` that have ended: disconnect their players'),
  }),
});

export const verifyServerToken = operation('server.verifyToken', {
  summary: 'Tell which server a token belongs to',
  input: z.object({ token: z.string() }),
  output: z.object({ id: serialId, game: gameRef }),
  errors: ['UNAUTHORIZED'],
});

export const joinableServer = z.object({ id: serialId, host: z.string(), port });
export type JoinableServer = z.output<typeof joinableServer>;

export const listJoinableServers = operation('server.listJoinable', {
  summary: "List a game's servers whose heartbeat is fresh",
  input: z.object({ game_id: serialId }),
  output: z.object({ items: z.array(joinableServer) }),
});
