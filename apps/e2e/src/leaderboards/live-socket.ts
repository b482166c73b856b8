import { once } from 'node:events';
import { eventually } from '@playfield/testing';
import { WebSocket } from 'ws';

/** Opens a board's WebSocket, and keeps what it receives. */
export async function openLive({ url }, { game, board }, query = '') {
  const path = `/v1/leaderboards/${game}/${encodeURIComponent(board)}/ws${query}`;
  const socket = new WebSocket(url.replace('http', 'ws') + path);
  const messages = [];
  socket.on('message', (data) => messages.push(JSON.parse(String(data))));
  const closed = new Promise((resolve) => socket.on('close', resolve));
  await once(socket, 'open');
  return {
    socket,
    messages,
    closed,
    send: (message) => socket.send(JSON.stringify(message)),
    shows: (expected) => eventually(() => expect(messages.at(-1)).toMatchObject(expected)),
  };
}
