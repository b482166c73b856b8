import { z } from 'zod';
import { publicUser } from '../auth/accounts';
import { gameSlug, line, serialId, userId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { countryCode, server, serverAddress } from './servers';

export const listServers = operation('server.list', {
  summary: 'Browse the servers that can be joined; a page may be short and still have a next one',
  input: pageRequest.extend({
    game: gameSlug.optional(),
    q: line(100).optional().describe('Part of the name'),
    country: countryCode.optional(),
    map_id: serialId.optional(),
    gamemode_id: serialId.optional(),
    owner_id: userId.optional(),
    trusted: z.boolean().optional(),
    max_ping: z.int().min(0).max(1_000_000).optional(),
    has_room: z.boolean().optional(),
    has_players: z.boolean().optional(),
    offline: z.boolean().default(false).describe('Also list those that are offline or draining'),
  }),
  output: page(server),
  errors: ['NOT_FOUND'],
});

export const listOwnServers = operation('server.listOwn', {
  summary: 'List your game servers, in whatever state',
  input: pageRequest,
  output: page(server),
});

export const getServer = operation('server.get', {
  summary: 'Read a game server',
  input: serverAddress,
  output: server,
  errors: ['NOT_FOUND'],
});

export const listServerPlayers = operation('server.listPlayers', {
  summary: 'List who has joined a server, but for those with whom you have a block',
  input: serverAddress,
  output: z.object({ items: z.array(publicUser), next_cursor: z.null() }),
  errors: ['NOT_FOUND'],
});
