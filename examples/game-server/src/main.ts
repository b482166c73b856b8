import { createClient } from '@playfield/sdk';
import { WebSocketServer } from 'ws';
import { keepBeating, type Room } from './heartbeat';
import { Player } from './player';

const { PLAYFIELD_URL = 'http://127.0.0.1:8080', GAME, SERVER_TOKEN } = process.env;
const { HOST = '127.0.0.1', PORT = '7777' } = process.env;
if (!SERVER_TOKEN) {
  console.error('Set SERVER_TOKEN to the token of this server.');
  process.exit(1);
}

const platform = createClient({
  baseUrl: PLAYFIELD_URL,
  token: SERVER_TOKEN,
  fetch: (url, init) => fetch(url, { ...init, signal: AbortSignal.timeout(10_000) }),
});
const players = new Set<Player>();
// A process that the platform starts is told its game, since players may arrive before any answer.
const room: Room = { players, game: GAME };
const server = new WebSocketServer({ host: HOST, port: Number(PORT), maxPayload: 32_768 });

server.on('connection', (socket) => {
  if (!room.game) return socket.terminate();
  const player = new Player(socket, platform, room.game);
  players.add(player);
  socket.on('close', () => players.delete(player));
});

// The first heartbeat makes the server joinable, so it waits until players can connect.
server.on('listening', () => void keepBeating(platform, room));

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => {
    const leaving = [...players].map((player) => player.leave('The server is stopping.'));
    void Promise.all(leaving).then(() => process.exit(0));
  });
}
