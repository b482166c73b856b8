import { once } from 'node:events';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '@playfield/testing';
import { S3Storage } from './s3-storage';

const SHORT_MS = 50;
const LARGE = 2 ** 20 + 1;
let answer, storage, hasty;

const server = createServer((request, response) => {
  if (request.method === 'HEAD') response.end();
  else request.resume().on('end', () => answer(response, request));
});
const put = (to, size) => to.put('a/file', Readable.from([Buffer.alloc(size)]), size);
const unavailable = (cause) => ({ code: 'UNAVAILABLE', message: expect.stringContaining(cause) });

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const endpoint = `http://127.0.0.1:${server.address().port}`;
  const options = { endpoint, accessKey: 'a', secretKey: 's', bucket: 'test', region: 'here' };
  storage = await S3Storage.open(options, 30_000);
  hasty = await eventually(() => S3Storage.open(options, SHORT_MS));
});
afterAll(() => server.close().closeAllConnections());

describe.each([1, LARGE])('a put of %d bytes', (size) => {
  it.each([
    [507, '<Error><Code>XMinioStorageFull</Code></Error>', 'is full'],
    [403, '<Error><Code>AccessDenied</Code></Error>', 'failed (AccessDenied)'],
    [503, '', 'failed (status 503)'],
  ])('names the cause of a %d', async (status, body, cause) => {
    // The client writes there when it tries again.
    jest.spyOn(console, 'warn').mockImplementation(() => undefined);
    answer = (response) => response.writeHead(status).end(body);
    await expect(put(storage, size)).rejects.toMatchObject(unavailable(cause));
  });

  it('gives up on a frozen server', async () => {
    answer = () => undefined;
    await expect(put(hasty, size)).rejects.toMatchObject(unavailable('does not answer'));
  });
});

describe('a download', () => {
  const read = async (from) => buffer(await from.get('a/file'));

  it('gives up on a server that freezes half-way', async () => {
    answer = (response) => response.writeHead(200, { 'content-length': 2 }).write('x');
    await expect(read(hasty)).rejects.toMatchObject(unavailable('does not answer'));
  });

  it('blames the storage when it breaks off', async () => {
    answer = (response) =>
      response.writeHead(200, { 'content-length': 2 }).write('x', () => response.destroy());
    await expect(read(storage)).rejects.toMatchObject(unavailable('cannot be reached'));
  });

  it('waits for a reader that is slow', async () => {
    answer = (response) => response.end(Buffer.alloc(LARGE));
    await eventually(async () => {
      const bytes = await hasty.get('a/file');
      await sleep(4 * SHORT_MS);
      expect((await buffer(bytes)).length).toBe(LARGE);
    });
  });
});

it('does not take a folder for removed if the server kept an object of it', async () => {
  answer = (response, { method }) =>
    response.end(
      method === 'GET'
        ? '<ListBucketResult><Contents><Key>a/file</Key></Contents></ListBucketResult>'
        : '<DeleteResult><Error><Key>a/file</Key><Code>AccessDenied</Code></Error></DeleteResult>',
    );
  await expect(storage.removeFolder('a')).rejects.toMatchObject(unavailable('AccessDenied'));
});
