import { once } from 'node:events';
import { createClient, GameServer } from '@playfield/sdk';
import { WebSocketServer } from 'ws';
import { Agones } from './agones';
import { Player } from './player';

const { PLAYFIELD_URL = 'http://127.0.0.1:8080', GAME, SERVER_TOKEN } = process.env;
const { HOST = '127.0.0.1', PORT = '7777', AGONES_SDK_HTTP_PORT } = process.env;
const agones = AGONES_SDK_HTTP_PORT ? new Agones(AGONES_SDK_HTTP_PORT) : undefined;

async function main(): Promise<void> {
  const order = (await agones?.allocation()) ?? { token: SERVER_TOKEN, game: GAME };
  if (!order.token) return fail('Set SERVER_TOKEN to the token of this server.');
  // A process that the platform starts is told its game, since players may arrive before any answer.
  let { game } = order;

  const api = createClient({ baseUrl: PLAYFIELD_URL, token: order.token });
  const server = new GameServer(api, {
    onOnline: (given) => {
      game = given ?? undefined;
      console.log(game ? `Online: players can join ${game}.` : 'Online: no game yet.');
    },
    onOffline: (error) => console.error(`Offline, and trying on: ${(error as Error).message}`),
  });

  const sockets = new WebSocketServer({ host: HOST, port: Number(PORT), maxPayload: 32_768 });
  sockets.on('connection', (socket) => {
    if (game) new Player(socket, server, api, game);
    else socket.terminate();
  });
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => void server.stop().then(() => process.exit(0)));

  // The first heartbeat makes the server joinable, so it waits until players can connect.
  await once(sockets, 'listening');
  await server.run().catch(async () => {
    await agones?.shutDown();
    fail('The platform does not know SERVER_TOKEN: the server was removed or released.');
  });
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

void main();
