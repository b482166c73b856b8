import { once } from 'node:events';
import { eventually } from '@playfield/testing';
import { WebSocket } from 'ws';

/** Opens a WebSocket, and keeps what it receives. */
export async function openSocket({ url }, path: string, caller?: { token: string }) {
  const headers = caller && { authorization: `Bearer ${caller.token}` };
  const socket = new WebSocket(url.replace('http', 'ws') + path, { headers });
  const messages = [];
  socket.on('message', (data) => messages.push(JSON.parse(String(data))));
  const closed = new Promise((resolve) => socket.on('close', resolve));
  await once(socket, 'open');
  return {
    messages,
    closed,
    close: () => socket.terminate(),
    shows: (expected) => eventually(() => expect(messages.at(-1)).toMatchObject(expected)),
  };
}
