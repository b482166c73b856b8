import { z } from 'zod';
import { gameSlug, jsonObject, longId } from '../core/fields';
import { operation } from '../core/operation';
import { MAX_SEATS } from '../game/settings';
import { serverStatus } from './servers';

export const heartbeat = operation('server.heartbeat', {
  summary: 'Keep a server joinable, and the seats of the listed sessions held',
  input: serverStatus.extend({
    game: gameSlug.optional().describe('Which of its games it runs now'),
    server_info: jsonObject(16_384).optional(),
    ping: z.int().min(0).max(1_000_000).optional().describe('What the last heartbeat took, in ms'),
    sessions: z.array(longId).max(MAX_SEATS).default([]),
  }),
  output: z.object({
    next_heartbeat_in: z.number().describe('Seconds until the next heartbeat is due'),
    game: z.string().nullable().describe('The game to run; null while a lent server has no work'),
    provisioned: z.boolean().describe('Whether the platform chose that game, and not the owner'),
    drop: z.array(longId).describe('Those of `sessions` that have ended: disconnect their players'),
    drop_reasons: z.record(z.string(), z.string()).describe("Why, by the session's id"),
  }),
});
