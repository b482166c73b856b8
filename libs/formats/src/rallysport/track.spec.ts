import { existsSync, readFileSync } from 'node:fs';
import { trackFiles, zipOf } from '@playfield/testing';
import fc from 'fast-check';
import { readContainer } from './container';
import { routeSvg } from './route-picture';
import { rallySport } from './rules';
import { packTrack, unpackTrack, untouchedBestTimes } from './track-zip';

const SAMPLES = '../shared/samples';

const inspectZip = async (zip) => rallySport.inspect(await unpackTrack(zip));
const inspect = async (files) => inspectZip(await zipOf(files));
const made = (plan = {}) => trackFiles({ name: 'Lake', ...plan });
const renamed = (files, rename) =>
  Object.fromEntries(Object.entries(files).map(([path, data]) => [rename(path), data]));

it('reads a track as a map of its own game', async () => {
  const { type, fields, track, screenshots } = await inspect(made({ side: 128 }));

  expect([type, fields]).toMatchObject([
    'MAP',
    { game: 'Rally-Sport', name: 'Lake', width: 128, legacy: [] },
  ]);
  expect(track.route).toHaveLength(40);
  expect(routeSvg(128, track.route)).toMatch(/viewBox="0 0 2048 2048".*points="1792,1024 /);
  expect(screenshots[0].load().rgb.includes(Buffer.from('ffd75e', 'hex'))).toBe(true);
});

it('reads a track the same however it was typed and packed', async () => {
  const manifesto = Buffer.from('\ufeff 0\t1  1 5\n\n10 1 2 3 04\r99\x1a', 'utf16le');
  const files = renamed(made({ manifesto }), (path) => `My tracks/${path.toLowerCase()}`);

  const { track } = await inspect({ ...files, '__MACOSX/lake/._lake.dta': 'x', '.DS_Store': 'x' });

  expect(track).toMatchObject({
    name: 'Lake',
    legacy: [],
    manifesto: { text: '0 1 1 5\r\n10 1 2 3 4\r\n99\r\n' },
  });
});

it('keeps an old track with its readme, and reads its own zip back as the same', async () => {
  const { track } = await inspect({
    ...made({ points: 0, manifesto: '0 4 1 2\n99' }),
    'LAKE.TXT': 'Hei',
  });

  expect(track.legacy).toEqual([
    'Made for loader version 2',
    'Comes with a readme',
    'Has no route for the computer driver',
  ]);
  expect(routeSvg(64, track.route)).toContain('No route');
  expect((await inspectZip(await packTrack(track))).track).toEqual(track);
});

const whole = made();
it.each([
  ['name', /1 to 8 letters/, made({ name: 'Lake2' })],
  ['name', /1 to 8 letters/, made({ name: 'Lakesides' })],
  ['layout', /in a folder/, renamed(whole, (path) => path.slice(5))],
  [
    'layout',
    /named after its folder/,
    renamed(whole, (path) => path.replace('LAKE.DTA', 'POND.DTA')),
  ],
  ['layout', /must hold HITABLE/, renamed(whole, (path) => path.replace('HITABLE', 'TIMES'))],
  ['layout', /RUN\.EXE/, { ...whole, 'LAKE/RUN.EXE': 'MZ' }],
  ['file-size', /at most 10240/, made({ manifesto: ' '.repeat(10_241) })],
  ['file-size', /1 MiB/, { ...whole, 'LAKE.TXT': Buffer.alloc(2 ** 21) }],
  [
    'container-sections',
    /ends inside its PALAT/,
    { ...whole, 'LAKE/LAKE.DTA': whole['LAKE/LAKE.DTA'].subarray(0, 20_000) },
  ],
  ['container-sections', /after KIERROS/, made({ sections: { MORE: Buffer.alloc(1) } })],
  ['MAASTO', /64 or 128/, made({ side: 32 })],
  ['MAASTO', /tile 0 is 7/, made({ sections: { MAASTO: Buffer.alloc(8_192, 7) } })],
  ['TEXT', /32768 to 33792/, made({ sections: { TEXT: Buffer.alloc(9) } })],
  ['KIERROS', /160 to 4096/, made({ points: 5 })],
  ['KIERROS', /eight FF/, made({ sections: { KIERROS: Buffer.alloc(160) } })],
  ['manifesto-command', /Line 2 .* unknown command 7/, made({ manifesto: '0 1 1 5\n7 1\n99' })],
  ['manifesto-command', /it takes 3/, made({ manifesto: '0 1 1\n99' })],
  ['manifesto-required', /command 99/, made({ manifesto: '0 1 1 5' })],
])('names the rule %s in a refusal: %s', async (rule, words, files) => {
  await expect(inspect(files)).rejects.toMatchObject({
    details: { rule },
    message: expect.stringMatching(words),
  });
});

it('reads a damaged container or refuses it in words', () => {
  const bytes = whole['LAKE/LAKE.DTA'];
  const lengths = [0, 8_196, 12_296, 77_324, 142_864, 175_636];
  const damage = fc.tuple(fc.constantFrom(...lengths), fc.nat(2 ** 18), fc.nat(bytes.length));
  fc.assert(
    fc.property(damage, ([at, length, cut]) => {
      const copy = Buffer.from(bytes);
      copy.writeUInt32LE(length, at);
      expect(() => readContainer(copy.subarray(0, cut))).toThrow(/container|MAASTO/);
    }),
    { seed: 11 },
  );
});

(existsSync(SAMPLES) ? describe : describe.skip)('published tracks', () => {
  it('give their expected sizes, hashes and routes', async () => {
    const { samples } = JSON.parse(readFileSync(`${SAMPLES}/expected.json`, 'utf8'));
    const zips = samples.filter(({ file }) => /^rallysport\/.*\.zip$/i.test(file));
    expect(zips).toHaveLength(5);
    for (const {
      file,
      expected: { ownParser, upstreamRun },
    } of zips) {
      const { track } = await inspectZip(readFileSync(`${SAMPLES}/${file}`));
      const svg = routeSvg(track.side, track.route);

      expect([track.side, track.sha256, track.route.length]).toEqual([
        ownParser.width,
        ownParser.containerSha256,
        ownParser.checkpoints,
      ]);
      expect(/points="(.*?)"/.exec(svg)?.[1]).toBe(upstreamRun.svgPoints?.trim());
      expect(track.legacy.length === 0).toBe(upstreamRun.zipAccepted);
    }
  });

  it("get the game's own table of best times", () => {
    expect(untouchedBestTimes()).toBe(readFileSync(`${SAMPLES}/rallysport/HITABLE.TXT`, 'latin1'));
  });
});
