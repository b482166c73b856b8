import { z } from 'zod';
import { publicUser } from '../auth/accounts';
import { gameRef, gameSlug, line, nothing, port, serialId, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { maxPlayers } from '../game/settings';

export const MAX_SERVERS_PER_USER = 2_000;
export const MAX_GAMES_PER_SERVER = 50;

export const countryCode = z
  .string()
  .trim()
  .regex(/^[A-Za-z]{2}$/, 'must be a code of two letters')
  .toUpperCase();

export const serverType = z.enum(['host', 'provision']);
export type ServerType = z.output<typeof serverType>;

const hostName = z
  .string()
  .trim()
  .pipe(
    z.union([z.hostname(), z.ipv6()], 'must be a host name or IP address, with no scheme or port'),
  );

export const server = z
  .object({
    id: serialId,
    type: serverType.describe('`provision` while the platform chooses its game'),
    name: z.string(),
    owner: publicUser.nullable(),
    game: gameRef.nullable().describe('What it runs now'),
    games: z.array(gameRef).describe('What it can run; only its owner is told'),
    trusted: z.boolean().describe('Whether it may write scores, wallets and saves'),
    own_players_only: z.boolean(),
    socket_host: z.string().nullable(),
    socket_port: port.nullable(),
    api_host: z.string().nullable(),
    api_port: port,
    country: z.string().nullable(),
    provision: z.boolean(),
    quarantine: z.boolean(),
    active: z.boolean(),
    online: z.boolean().describe('Whether its heartbeat is fresh'),
    players: z.int().describe('Seats taken, counting tickets that are not yet used'),
    max_players: z.int().nullable().describe("The lower of its own limit and its game's"),
    map_id: serialId.nullable(),
    gamemode_id: serialId.nullable(),
    server_info: z.record(z.string(), z.unknown()).nullable(),
    ping: z.int().nullable(),
    created_at: timestamp,
    updated_at: timestamp,
    pinged_at: timestamp.nullable(),
  })
  .meta({ id: 'Server' });
export type Server = z.output<typeof server>;

/** What both the owner and the server itself may set. */
export const serverStatus = z
  .object({
    active: z.boolean().describe('False drains it: its players stay, and no new ones come'),
    map_id: serialId.nullable().describe('Content of type `map` or `world`'),
    gamemode_id: serialId.nullable().describe("One of the game's modes"),
  })
  .partial();
export type ServerStatus = z.output<typeof serverStatus>;

const editable = serverStatus
  .extend({
    name: line(100),
    game: gameSlug,
    games: z.array(gameSlug).max(MAX_GAMES_PER_SERVER).describe('Other games that it can run'),
    socket_host: hostName,
    socket_port: port,
    api_host: hostName.nullable(),
    api_port: port,
    country: countryCode.nullable(),
    max_players: maxPlayers.nullable().describe("A limit below the game's"),
    provision: z.boolean().describe('Lends it to the pool, which picks among its games'),
    own_players_only: z.boolean().describe('Lets it write only for players who have joined it'),
  })
  .partial();
export type ServerChanges = z.output<typeof editable>;

export const serverAddress = z.object({ id: serialId });

export const registerServer = operation('server.register', {
  summary: 'Register a game server; its token is shown this once',
  input: editable.required({ game: true, socket_host: true, socket_port: true }),
  output: z.object({ id: serialId, token: z.string(), trusted: z.boolean() }),
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const updateServer = operation('server.update', {
  summary: 'Change the given fields of one of your game servers',
  input: editable.extend(serverAddress.shape),
  output: server,
  errors: ['NOT_FOUND'],
});

export const removeServer = operation('server.remove', {
  summary: 'Remove one of your game servers; its token stops working and its sessions end',
  input: serverAddress,
  output: nothing,
  errors: ['NOT_FOUND'],
});

export const quarantineServer = operation('server.quarantine', {
  summary: 'Stop a server from being joined, listed and trusted, or lift that',
  input: serverAddress.extend({ quarantine: z.boolean() }),
  output: server,
  errors: ['NOT_FOUND'],
});
