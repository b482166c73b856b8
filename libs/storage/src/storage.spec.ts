import { existsSync, promises, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { startTestS3, TestStores } from '@playfield/testing';
import { FolderStorage } from './folder-storage';
import { S3Storage } from './s3-storage';

const stores = new TestStores();
const bytes = (content) => Readable.from([Buffer.from(content)]);

afterAll(() => stores.stop());

describe.each([
  ['a folder', () => FolderStorage.open(join(stores.folder, 'assets'))],
  ['S3', async () => S3Storage.open(await startTestS3(stores.supervisor, stores.folder), 30_000)],
])('storage in %s', (_, open) => {
  let storage;
  beforeAll(async () => {
    storage = await open();
  });

  it('gives back what it was given, whole or in part', async () => {
    await storage.put('a/digits', bytes('0123456789'), 10);

    expect(await text(await storage.get('a/digits'))).toBe('0123456789');
    expect(await text(await storage.get('a/digits', { start: 0, end: 1 }))).toBe('01');
    expect(await text(await storage.get('a/digits', { start: 7, end: 9 }))).toBe('789');
  });

  it('stores nothing of a stream that is too short, too long or fails at its end', async () => {
    async function* failing() {
      yield Buffer.from('12345');
      throw new Error('bad checksum');
    }

    await expect(storage.put('b/file', bytes('1234'), 5)).rejects.toThrow('5 bytes announced');
    await expect(storage.put('b/file', bytes('123456'), 5)).rejects.toThrow('5 bytes announced');
    await expect(storage.put('b/file', Readable.from(failing()), 5)).rejects.toThrow(
      'bad checksum',
    );

    await expect(storage.get('b/file')).rejects.toMatchObject({ code: 'NOT_FOUND' });
  });

  it('removes a folder, and not one whose name starts alike', async () => {
    for (const key of ['c/1', 'c/deep/2', 'cc/3']) await storage.put(key, bytes('x'), 1);

    await storage.removeFolder('c');

    const left = await Promise.allSettled(
      ['c/1', 'c/deep/2', 'cc/3'].map(async (key) => text(await storage.get(key))),
    );
    expect(left.map(({ status }) => status)).toEqual(['rejected', 'rejected', 'fulfilled']);
  });

  it.each(['../secrets', '/etc/passwd', 'a//b', ''])('takes "%s" for no key', async (key) => {
    await expect(storage.get(key)).rejects.toThrow('not a storage key');
  });
});

(existsSync('/dev/full') ? it : it.skip)(
  'keeps nothing of a file that fills the disk',
  async () => {
    const root = join(stores.folder, 'small');
    const storage = await FolderStorage.open(root);
    const { writeFile } = promises;
    jest.spyOn(promises, 'writeFile').mockImplementationOnce(async (path, data) => {
      await writeFile(path, 'half');
      await writeFile('/dev/full', data);
    });

    await expect(storage.put('e/file', bytes('x'), 1)).rejects.toMatchObject({
      code: 'UNAVAILABLE',
      message: 'The disk that holds the assets is full.',
    });
    expect(readdirSync(join(root, 'e'))).toEqual([]);

    await storage.put('e/file', bytes('x'), 1);
    expect(readdirSync(join(root, 'e'))).toEqual(['file']);
  },
);

it('says that S3 is unavailable when it is down', async () => {
  const own = new TestStores();
  const storage = await S3Storage.open(await startTestS3(own.supervisor, own.folder), 30_000);
  await own.stop();

  await expect(storage.put('d/file', bytes('x'), 1)).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  await expect(storage.check()).rejects.toThrow();
});
