import { randomBytes } from 'node:crypto';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { zipOf } from '@playfield/testing';
import { pack } from 'tar-stream';
import { membersOf } from './members';

const FILES = {
  'a/x&y.txt': Buffer.from('one '.repeat(30_000)),
  'b.bin': randomBytes(300_000),
  empty: Buffer.alloc(0),
};

function tarOf(files) {
  const tar = pack();
  tar.entry({ name: 'a', type: 'directory' });
  tar.entry({ name: 'out', type: 'symlink', linkname: '/etc/hosts' });
  for (const [name, bytes] of Object.entries(files)) tar.entry({ name: `./${name}` }, bytes);
  tar.finalize();
  return buffer(tar);
}

/** As Unix `compress` does it, clearing its table whenever that is full. */
function compress(bytes, maxWidth = 12) {
  const out = [Buffer.from([0x1f, 0x9d, 0x80 | maxWidth])];
  let [table, width, group] = [new Map(), 9, []];
  const flush = (length = width) => {
    const bits = group.reduceRight((all, code) => (all << BigInt(width)) | BigInt(code), 0n);
    if (group.length)
      out.push(Buffer.from(bits.toString(16).padStart(2 * length, '0'), 'hex').reverse());
    group = [];
  };
  const emit = (code) => group.push(code) === 8 && flush();
  let word = bytes[0];
  for (const byte of bytes.subarray(1)) {
    const longer = table.get(word * 256 + byte);
    if (!longer) {
      emit(word);
      const free = 257 + table.size;
      const isFull = free === 1 << maxWidth;
      table.set(word * 256 + byte, free);
      if (isFull) emit(256);
      if (free === 1 << width) flush();
      if (isFull) [table, width] = [new Map(), 9];
      else if (free === 1 << width) width++;
    }
    word = longer ?? byte;
  }
  emit(word);
  flush(Math.ceil((group.length * width) / 8));
  return Buffer.concat(out);
}

async function unpack(bytes, wanted = () => true) {
  let fetched = 0;
  const read = async (start, end) => (
    (fetched += end - start),
    Readable.from([bytes.subarray(start, end)])
  );
  const files = {};
  for await (const member of membersOf({ size: bytes.length, read }))
    if (wanted(member.name)) files[member.name] = (await buffer(member.read())).toString('base64');
  return { files, fetched };
}

it.each([
  ['zip', () => zipOf(FILES)],
  ['tar', () => tarOf(FILES)],
  ['tar.gz', async () => gzipSync(await tarOf(FILES))],
  ['tar.Z', async () => compress(await tarOf(FILES))],
])('gives the files of a %s, and says so when it is cut short', async (_, make) => {
  const bytes = await make();
  const expected = Object.entries(FILES).map(([name, data]) => [name, data.toString('base64')]);

  expect((await unpack(bytes)).files).toEqual(Object.fromEntries(expected));
  await expect(unpack(bytes.subarray(0, 200_000))).rejects.toMatchObject({ code: 'INVALID_INPUT' });
  await expect(unpack(bytes.subarray(0, 200_000), () => false)).rejects.toMatchObject({
    code: 'INVALID_INPUT',
  });
});

it('fetches little of a large zip for one small member', async () => {
  const zip = await zipOf({ small: 'hi', large: Buffer.alloc(8 * 2 ** 20) }, { compress: false });

  const { files, fetched } = await unpack(zip, (name) => name === 'small');

  expect(files).toEqual({ small: btoa('hi') });
  expect(fetched).toBeLessThan(2 ** 20);
});

it.each([[Buffer.alloc(0)], [Buffer.from('text '.repeat(200))], [gzipSync('text '.repeat(200))]])(
  'refuses what is neither',
  (bytes) => expect(unpack(bytes)).rejects.toMatchObject({ code: 'INVALID_INPUT' }),
);
