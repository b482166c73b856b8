import { createCipheriv } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { identify, Inspector } from '@playfield/formats';
import {
  outputOf,
  palettedTexture,
  removeScratch,
  runPlayfield,
  scratchFolder,
  unrealPackage,
  zipOf,
} from '@playfield/testing';
import type { Suite } from '../bench';

const [FEW, MANY] = [100, 1_000];
const CONCURRENCY = 2;
const SAMPLE_MS = 50;

interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

/** `playfield archive scan` on 100 and 1,000 zips, beside only unpacking and hashing the 1,000. */
export const archiveSuite: Suite = async (bench) => {
  const folder = scratchFolder();
  bench.afterwards(() => Promise.resolve(removeScratch(folder)));
  const paths = await makeArchives(folder);

  const few = await measure(() => scan(paths.slice(0, FEW)));
  const many = await measure(() => scan(paths));
  const bare = await measure(() => unpackAndHash(paths));
  console.log('\n| Work | Seconds | Peak MB of its processes |\n| --- | --- | --- |');
  console.log(`| Scan ${FEW} | ${few.seconds.toFixed(1)} | ${Math.round(few.megabytes)} |`);
  console.log(`| Scan ${MANY} | ${many.seconds.toFixed(1)} | ${Math.round(many.megabytes)} |`);
  console.log(`| Unpack and hash ${MANY} | ${bare.seconds.toFixed(1)} | |`);
  const ratio = (over: number, under: number): string => (over / under).toFixed(2);
  console.log(
    `\n${MANY} ÷ ${FEW}: ${ratio(many.seconds, few.seconds)} in time (at most 12), ${ratio(many.megabytes, few.megabytes)} in memory`,
  );
  console.log(`Scan ÷ unpack and hash: ${ratio(many.seconds, bare.seconds)} (at most 2)`);
};

/** Each is like a small real map: 650 objects, a 256-pixel screenshot, two texture packages and a readme. */
async function makeArchives(folder: string): Promise<string[]> {
  const stream = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16));
  // Four bits of noise a byte, which halves when it is zipped, as packages do.
  const noise = (size: number): Buffer =>
    Buffer.from(stream.update(Buffer.alloc(size / 2)).toString('hex'));
  const actors = Array.from({ length: 650 }, (_, index) => ({
    className: 'Brush',
    name: `Brush${index}`,
    data: noise(800),
  }));
  const textures = unrealPackage({
    objects: [
      ...palettedTexture('Wall'),
      { className: 'Sound', name: 'Bulk', data: noise(290_000) },
    ],
  });
  const shot = palettedTexture('Screenshot', 256);
  shot[0]?.data?.set(noise(65_000), 100);
  const properties = { Title: 'Bench', Screenshot: { reference: 1 } };
  const info = { className: 'LevelInfo', name: 'LevelInfo0', properties };
  const map = unrealPackage({ imports: ['Walls.Wall'], objects: [...shot, info, ...actors] });
  const shared = await zipOf({
    'DM-Bench.unr': map,
    'Walls.utx': textures,
    'Floors.utx': textures,
    'Readme.txt': `Author: Bench\n${'A line of a readme.\n'.repeat(150)}`,
  });

  const paths = Array.from({ length: MANY }, (_, index) => join(folder, `${index}.zip`));
  for (const [index, path] of paths.entries()) {
    // A comment of its own gives each another hash.
    const comment = Buffer.from(String(index).padStart(4, '0'));
    await writeFile(path, Buffer.concat([shared.subarray(0, -2), Buffer.of(4, 0), comment]));
  }
  return paths;
}

async function scan(paths: string[]): Promise<void> {
  const flags = ['--json', '--concurrency', String(CONCURRENCY)];
  const records = JSON.parse(
    await outputOf(runPlayfield(['archive', 'scan', ...flags, ...paths])),
  ) as { attachments: unknown[] }[];
  if (records.filter(({ attachments }) => attachments.length === 1).length !== paths.length)
    throw new Error('The scan did not find every screenshot.');
}

/** With the same child processes as a scan, which hash each file as they write it. */
async function unpackAndHash(paths: string[]): Promise<void> {
  const inspector = new Inspector({ program: resolve('dist/inspector.js') });
  const left = [...paths];
  async function worker(): Promise<void> {
    for (let path; (path = left.pop());)
      await inspector.unpack({ ...(await identify(path)), path: 'map.zip' }, () => undefined);
  }
  await Promise.all(Array.from({ length: CONCURRENCY }, worker)).finally(() => inspector.close());
}

async function measure(work: () => Promise<void>): Promise<Cost> {
  let megabytes = 0;
  const timer = setInterval(
    () => (megabytes = Math.max(megabytes, memoryBelow(process.pid))),
    SAMPLE_MS,
  );
  const startedAt = performance.now();
  await work().finally(() => clearInterval(timer));
  return { seconds: (performance.now() - startedAt) / 1_000, megabytes };
}

/** The resident memory of a process's descendants, from Linux's /proc. */
function memoryBelow(pid: number): number {
  const read = (path: string): string => {
    try {
      return readFileSync(`/proc/${path}`, 'utf8');
    } catch {
      return '';
    }
  };
  const children = read(`${pid}/task/${pid}/children`).split(' ').filter(Boolean).map(Number);
  const own = (child: number): number =>
    (Number(/VmRSS:\s*(\d+)/.exec(read(`${child}/status`))?.[1] ?? 0) * 1_024) / 1e6;
  return children.reduce((sum, child) => sum + own(child) + memoryBelow(child), 0);
}
