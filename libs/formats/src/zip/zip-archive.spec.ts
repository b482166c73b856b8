import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { removeScratch, scratchFolder, zipOf } from '@playfield/testing';
import fc from 'fast-check';
import { ZipArchive } from './zip-archive';

const folder = scratchFolder();
afterAll(() => removeScratch(folder));

async function read(bytes) {
  writeFileSync(join(folder, 'test.zip'), bytes);
  const zip = await ZipArchive.open(join(folder, 'test.zip'), 10);
  try {
    const files = {};
    for (const entry of zip.entries) files[entry.name] = await text(entry.read());
    return files;
  } finally {
    zip.close();
  }
}

/** A zip of one file whose name is these very bytes, and is not marked as UTF-8. */
async function zipNamed(name) {
  const placeholder = 'N'.repeat(name.length);
  const zip = await zipOf({ [placeholder]: 'content' });
  for (const at of [zip.indexOf(placeholder), zip.lastIndexOf(placeholder)]) name.copy(zip, at);
  zip[zip.indexOf('PK\x01\x02') + 9] = 0;
  return zip;
}

describe('a zip', () => {
  it.each([
    ['backslashes', Buffer.from('art\\é.png')],
    ['UTF-8 that is not marked', Buffer.from('art/é.png')],
    ['the DOS code page', Buffer.from('art/\x82.png', 'latin1')],
  ])('may name its files with %s', async (_, name) => {
    expect(await read(await zipNamed(name))).toEqual({ 'art/é.png': 'content' });
  });

  it('cannot unpack to more than it announces', async () => {
    const zip = await zipOf({ zeros: Buffer.alloc(1_000_000) });
    zip.writeUInt32LE(10, zip.indexOf('PK\x01\x02') + 24);

    await expect(read(zip)).rejects.toThrow('"zeros" is damaged in the zip');
  });

  it('with any byte changed gives the right content or a plain refusal', async () => {
    const content = 'the same line again\n'.repeat(20);
    const whole = await zipOf({ 'index.html': content });

    await fc.assert(
      fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(255), async (at, byte) => {
        const outcome = await read(Buffer.from(whole).fill(byte, at, at + 1)).catch(
          (error) => error,
        );
        if (outcome.message) expect(outcome.code).toBe('INVALID_INPUT');
        else for (const found of Object.values(outcome)) expect(found).toBe(content);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
