import {
  DomainError,
  getMe,
  maxPlayers,
  registerServer,
  removeServer,
  updateServer,
} from '@playfield/contracts';
import { z } from 'zod';
import type { Exchange } from '../../routing/route';
import { type HubRecord, readRecord } from '../reading/records';
import { bodyOf } from './bodies';
import { idsIn, ifChanged, reference } from './references';

const DEFAULT_MAX_PLAYERS = 12;

const { name, game, socket_host, socket_port } = registerServer.input.shape;

const creation = z.object({
  name,
  game,
  host: socket_host,
  port: socket_port,
  maxPlayers: maxPlayers.optional(),
  gamemode: reference.nullish(),
  map: reference.nullish(),
});

export async function createHubServer(exchange: Exchange): Promise<HubRecord> {
  const body = bodyOf(exchange, creation);
  const { id, token } = await exchange.bus.call(
    registerServer,
    {
      name: body.name,
      game: body.game,
      socket_host: body.host,
      socket_port: body.port,
      max_players: body.maxPlayers ?? DEFAULT_MAX_PLAYERS,
      gamemode_id: body.gamemode,
      map_id: body.map,
    },
    exchange.caller,
  );
  return { ...(await readRecord(exchange, 'server', id)), token };
}

export async function updateHubServer(exchange: Exchange, current: HubRecord): Promise<void> {
  await checkCreator(exchange, current);
  const body = bodyOf(exchange, creation.partial());
  await exchange.bus.call(
    updateServer,
    {
      id: current.id,
      name: body.name,
      game: body.game === current['game'] ? undefined : body.game,
      socket_host: body.host,
      socket_port: body.port,
      max_players: body.maxPlayers === current['maxPlayers'] ? undefined : body.maxPlayers,
      gamemode_id: ifChanged(current, 'gamemode', body.gamemode),
      map_id: ifChanged(current, 'map', body.map),
    },
    exchange.caller,
  );
}

export async function removeHubServer(exchange: Exchange, current: HubRecord): Promise<void> {
  await checkCreator(exchange, current);
  await exchange.bus.call(removeServer, { id: current.id }, exchange.caller);
}

/** The server service would say that there is no such server, though the caller has just read it. */
async function checkCreator({ bus, caller }: Exchange, server: HubRecord): Promise<void> {
  const { number } = await bus.call(getMe, {}, caller);
  if (!idsIn(server, 'creator').includes(number))
    throw new DomainError('FORBIDDEN', 'Only its creator may change this server.');
}
