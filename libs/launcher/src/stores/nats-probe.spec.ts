import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { TestStores } from '@playfield/testing';
import { isStreamStuck } from './nats-probe';

it('finds a NATS stuck that answers pings and nothing else', async () => {
  const hung = createServer((socket) => {
    socket.write('INFO {"version":"2.9.10","max_payload":1048576,"headers":true,"proto":1}\r\n');
    socket.on('data', (bytes) => bytes.includes('PING') && socket.write('PONG\r\n'));
    socket.on('error', () => undefined);
  }).listen(0, '127.0.0.1');
  await once(hung, 'listening');
  const servers = `127.0.0.1:${(hung.address() as AddressInfo).port}`;

  expect(await isStreamStuck({ servers }, 50).finally(() => hung.close())).toBe(true);
});

it("does not find the launcher's own stuck, whether it runs or is stopped", async () => {
  const stores = new TestStores();
  await stores.nats();
  const { isStuck } = stores.supervisor.get('nats').spec;

  expect(await isStuck().finally(() => stores.stop())).toBe(false);
  expect(await isStuck()).toBe(false);
});
