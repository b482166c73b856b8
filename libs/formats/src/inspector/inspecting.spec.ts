import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import {
  compressedUt3Map,
  palettedTexture,
  removeScratch,
  scratchFolder,
  umodOf,
  unrealMap,
  unrealPackage,
  zipOf,
} from '@playfield/testing';
import sevenZip from '7z-wasm';
import sharp from 'sharp';
import { UNPACK_LIMITS } from '../unpacking/workspace';
import { identify } from './identify';
import { Inspector } from './inspector';
import { inspectTask } from './tasks';

const SAMPLES = '../shared/samples';
const scratch = scratchFolder();
afterAll(() => removeScratch(scratch));

async function submit(path, bytes, more = {}) {
  const location = join(scratch, randomUUID());
  writeFileSync(location, bytes);
  return { ...(await identify(location)), path, ...more };
}

async function inspect(name, bytes, more = {}, limits = {}) {
  const folder = join(scratch, randomUUID());
  mkdirSync(folder);
  const submission = await submit(name, bytes, more);
  return inspectTask({ submission, scratch: folder, limits: { ...UNPACK_LIMITS, ...limits } });
}

async function recordOf(files, name = 'upload.zip', more = {}) {
  return (await inspect(name, await zipOf(files), more)).record;
}

async function packWith7z(name, files, ...options) {
  const program = await sevenZip({ print: () => undefined });
  for (const [path, bytes] of Object.entries(files)) program.FS.writeFile(path, bytes);
  program.callMain(['a', ...options, name, ...Object.keys(files)]);
  return Buffer.from(program.FS.readFile(name));
}

/** Entries are `[name, bytes]`, or `[name, null, target]` for a link. */
function tarOf(...entries) {
  const blocks = entries.flatMap(([name, bytes, target]) => {
    const size = bytes?.length ?? 0;
    const header = Buffer.alloc(512);
    const fields = {
      0: name,
      100: '0000644',
      124: size.toString(8).padStart(11, '0'),
      136: '07074465400',
      148: ' '.repeat(8),
      156: target ? `2${target}` : '0',
      257: 'ustar  ',
    };
    for (const [at, text] of Object.entries(fields)) header.write(text, Number(at), 'latin1');
    header.write(
      `${header
        .reduce((sum, byte) => sum + byte)
        .toString(8)
        .padStart(6, '0')}\0`,
      148,
    );
    return [header, Buffer.from(bytes ?? ''), Buffer.alloc(-size & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

const manifest = (...objects) =>
  `[Public]\r\n${objects.map((one) => `Object=(${one})\r\n`).join('')}`;
const SKIN = 'Name=Skins.Abcd1,Class=Texture,Description="Rusty"';
const VOICE = 'Name=Talk.Gruff,Class=Class,MetaClass=Botpack.VoiceMale,Description="Gruff"';
const MUTATOR =
  'Name=Fun.Low,Class=Class,MetaClass=Engine.Mutator,Description="Low Gravity,Jump high, fall slow"';
const [map, code] = [unrealMap({ author: 'Ann' }), unrealPackage()];
const png = () =>
  sharp({ create: { width: 2, height: 2, channels: 3, background: 'red' } })
    .png()
    .toBuffer();
const pixelsOf = ({ location }) => sharp(location).raw().toBuffer();

describe('what an upload is', () => {
  it('reads a map: its details, its screenshot, and which of its needs the upload meets', async () => {
    const deck = unrealMap({
      title: 'Палуба',
      author: 'Zoë',
      properties: { IdealPlayerCount: '2-4' },
      imports: ['Botpack.Flak', 'Walls.Brick', 'Floors.Tile', 'Lost.Sound'],
    });
    const textures = unrealPackage({ objects: palettedTexture('Brick') });
    const files = {
      'Maps/CTF-BT-Deck.UNR': deck,
      'walls.utx': textures,
      'Floors.utx': textures,
      'a.txt': '',
    };
    const { record, images } = await inspect('deck.zip', await zipOf(files));

    expect(record).toMatchObject({
      contentType: 'MAP',
      game: 'Unreal Tournament',
      name: 'CTF-BT-Deck',
      title: 'Палуба',
      author: 'Zoë',
      gametype: 'BunnyTrack',
      playerCount: '2-4',
      otherFiles: 1,
      dependencies: {
        'CTF-BT-Deck.UNR': [
          { status: 'PARTIAL', name: 'Floors' },
          { status: 'MISSING', name: 'Lost' },
          { status: 'OK', name: 'Walls' },
        ],
      },
    });
    expect(record.files[0].hash).toBe(createHash('sha1').update(deck).digest('hex'));
    expect([...(await pixelsOf(images[0])).subarray(0, 6)]).toEqual([0, 64, 128, 1, 64, 128]);
  });

  it("finds a screenshot in another of the upload's packages", async () => {
    const deck = unrealMap({
      side: 0,
      imports: ['Art.View'],
      properties: { Screenshot: { reference: -2 } },
    });
    const art = unrealPackage({ objects: palettedTexture('View') });
    expect((await recordOf({ 'DM-A.unr': deck, 'Art.utx': art })).attachments).toHaveLength(1);
  });

  it.each([
    [
      'a map with its variants',
      { 'DM-A.unr': map, 'DM-A-lite.unr': map },
      { contentType: 'MAP', name: 'DM-A' },
    ],
    [
      'a pack',
      { 'DM-A.unr': map, 'CTF-B.unr': unrealMap({ author: 'Bo' }) },
      { contentType: 'MAP_PACK', name: 'Upload', author: 'Various', gametype: 'Mixed' },
    ],
    [
      'a UT2004 map',
      {
        'DOM-A.ut2': unrealMap({
          version: 128,
          properties: { IdealPlayerCountMin: 4, IdealPlayerCountMax: 6 },
        }),
      },
      { game: 'Unreal Tournament 2004', gametype: 'Double Domination', playerCount: '4-6' },
    ],
    [
      'a compressed UT3 map',
      {
        'WAR-A.ut3': compressedUt3Map(),
        'a.ini':
          '[WAR-A UTUIDataProvider_MapInfo]\nFriendlyName=Front\nNumPlayers=6 to 8 Author: Cy',
      },
      { game: 'Unreal Tournament 3', title: 'Front', author: 'Cy', playerCount: '6-8', bots: true },
    ],
    [
      'a skin',
      {
        'Skins.utx': unrealPackage({ objects: palettedTexture('Abcd5Bob') }),
        'Skins.int': manifest(
          SKIN,
          'Name=Skins.Abcd4Bob,Class=Texture,Description="Bob"',
          'Name=Skins.Abcd5Bob,Class=Texture',
          'Name=Skins.Abcd1T_0,Class=Texture',
        ),
      },
      {
        contentType: 'SKIN',
        name: 'Rusty',
        faces: ['Bob'],
        teamSkins: true,
        attachments: [{ type: 'IMAGE' }],
      },
    ],
    [
      'a model',
      {
        'Bot.u': code,
        'Bot.int': manifest(
          'Name=Bot.Tin,MetaClass=Botpack.TournamentPlayer,Description="Tin Man"',
        ),
      },
      { contentType: 'MODEL', models: ['Tin Man'] },
    ],
    [
      'a UT2004 model',
      {
        'a.ukx': code,
        'a.upl':
          '[Public]\nPlayer=(DefaultName="A",Mesh=M.One)\nPlayer=(DefaultName="B",Mesh=M.One)',
      },
      { contentType: 'MODEL', game: 'Unreal Tournament 2004', models: ['A'], skins: ['A', 'B'] },
    ],
    [
      'a voice',
      {
        'V.u': code,
        'V.int': `${manifest('Name=V.Deep,MetaClass=XGame.xVoicePack')}[Deep]\nVoicePackName="Deep One"`,
      },
      { contentType: 'VOICE', name: 'Deep One' },
    ],
    [
      'an announcer',
      { 'A.u': code, 'A.ucl': 'Announcer=(ClassName=A.Loud,FallbackName="Loud")' },
      { contentType: 'ANNOUNCER', announcers: [{ name: 'Loud', description: '' }] },
    ],
    [
      'a whole mod as unknown',
      {
        'Mod.u': code,
        'DM-A.unr': map,
        'Mod.int': manifest('Name=Mod.Game,MetaClass=Botpack.TournamentGameInfo'),
      },
      { contentType: 'UNKNOWN', reason: expect.stringContaining('declares a gametype') },
    ],
    [
      'other files as unknown',
      { 'notes.doc': 'x' },
      { contentType: 'UNKNOWN', reason: expect.stringContaining('no file of a game') },
    ],
  ])('files %s', async (_, files, expected) => {
    expect(await recordOf(files)).toMatchObject(expected);
  });

  it('lets overrides win over what it finds', async () => {
    const overrides = { game: 'Unreal', gameType: 'Race', author: 'Dee' };
    expect(await recordOf({ 'DM-A.unr': map }, 'a.zip', { overrides })).toMatchObject({
      game: 'Unreal',
      gametype: 'Race',
      author: 'Dee',
    });
  });
});

describe('faults that users of such tools report', () => {
  it('does not count what macOS adds as a second map', async () => {
    const record = await recordOf({
      'DM-A.unr': map,
      '__MACOSX/._DM-A.unr': 'fork',
      '._CTF-B.unr': 'fork',
    });
    expect(record).toMatchObject({ contentType: 'MAP', files: [{ name: 'DM-A.unr' }] });
  });

  it('reads on past a name that cannot be decoded, in a zip and in a tar', async () => {
    const zip = (await zipOf({ 'Lies@@.txt': 'Author: Eve', 'DM-A.unr': unrealMap() })).toString(
      'latin1',
    );
    const odd = Buffer.from(zip.replaceAll('Lies@@', 'Lies\xff\x81'), 'latin1');
    const tar = tarOf(['Lies\xff\x81.txt', 'Author: Eve'], ['DM-A.unr', unrealMap()]);
    for (const { record } of [await inspect('a.zip', odd), await inspect('a.tar', tar)])
      expect(record).toMatchObject({ contentType: 'MAP', author: 'Eve' });
  });

  it('keeps the other screenshots when a picture in a nested archive is corrupt', async () => {
    const inner = await zipOf({
      'bad.png': (await png()).subarray(0, 40),
      'good.png': await png(),
    });
    const record = await recordOf({
      'DM-A.unr': map,
      'shots.zip': inner,
      'cut.zip': inner.subarray(0, 20),
    });
    expect(record.attachments).toHaveLength(2);
    expect(record.problems).toEqual([
      expect.stringMatching(/^cut.zip is/),
      'bad.png is not a picture that can be read.',
    ]);
  });

  it('indexes a mutator whose weapon has no description', async () => {
    const int = manifest(MUTATOR, 'Name=Fun.Zapper,Class=Class,MetaClass=Botpack.TournamentWeapon');
    expect(await recordOf({ 'Fun.u': code, 'Fun.int': int })).toMatchObject({
      contentType: 'MUTATOR',
      mutators: [{ name: 'Low Gravity', description: 'Jump high, fall slow' }],
      weapons: [{ name: 'Zapper', description: '' }],
    });
  });

  it('files a map with a .usm under Unreal, though it looks like one for UT', async () => {
    expect((await recordOf({ 'DM-A.unr': map })).game).toBe('Unreal Tournament');
    expect((await recordOf({ 'DM-A.unr': map, 'Rocks.usm': code })).game).toBe('Unreal');
  });

  it.each([
    ['Talk.uax', 'SKIN', 'VOICE'],
    ['Talk.u', 'VOICE', 'SKIN'],
  ])('keeps both a skin and the voice in %s', async (sounds, contentType, other) => {
    const files = {
      'Skins.utx': code,
      [sounds]: code,
      'Skins.int': manifest(SKIN),
      'Talk.int': manifest(VOICE),
    };
    expect(await recordOf(files)).toMatchObject({
      contentType,
      alsoTypes: [other],
      skins: ['Rusty'],
      voices: ['Gruff'],
    });
  });

  it.each([
    ['Latin-1', (text) => Buffer.from(text, 'latin1')],
    ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-8 with a stray byte', (text) => Buffer.concat([Buffer.from(text), Buffer.of(0xa9)])],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('reads readmes and manifests in %s', async (_, encode) => {
    const files = {
      'V.u': code,
      'V.int': encode(manifest(VOICE.replace('"Gruff"', '"Grüß"'))),
      'README.TXT': encode('Author: Åke Öst\r\n'),
    };
    expect(await recordOf(files)).toMatchObject({ name: 'Grüß', author: 'Åke Öst' });
  });

  it("reads an HTML readme's entities, and a manifest's quoted entries", async () => {
    const files = {
      'V.u': code,
      'V.int': manifest(VOICE).replace(/\(.*\)/, '"$&"'),
      'readme.htm': '<p>Author: <b>Andr&eacute; O&#146;Ne&#xEF;l &odd;</b></p>',
    };
    expect(await recordOf(files)).toMatchObject({ name: 'Gruff', author: 'André O’Neïl &odd;' });
  });
});

describe('unpacking', () => {
  const installer = () =>
    umodOf({ 'System/Manifest.int': '[Setup]\nDeveloper=Fay', 'Maps/DM-A.unr': unrealMap() });

  it.each([
    ['a.7z', () => packWith7z('a.7z', { 'DM-A.unr': map })],
    ['bzip2.zip', () => packWith7z('a.zip', { 'DM-A.unr': map }, '-mm=BZip2')],
    [
      'setup.exe',
      async () =>
        Buffer.concat([
          Buffer.from('MZ'.padEnd(900, '\0')),
          await packWith7z('a.7z', { 'DM-A.unr': map }),
        ]),
    ],
    ['a.tar.gz', () => gzipSync(tarOf(['Maps/DM-A.unr', map]))],
    ['DM-A.unr.gz', () => gzipSync(map)],
    ['DM-A.unr', () => map],
    ['download', () => zipOf({ 'DM-A.unr': map })],
    ['a.umod', installer],
    [
      'nested.zip',
      async () => zipOf({ 'in.7z': await packWith7z('a.7z', { 'a.umod': installer() }) }),
    ],
  ])('finds the map in %s', async (name, make) => {
    const { record } = await inspect(name, await make());
    expect(record).toMatchObject({
      contentType: 'MAP',
      name: 'DM-A',
      author: expect.stringMatching(/Ann|Fay/),
    });
    expect(record.problems).toBeUndefined();
  });

  it('dates content by its newest package, and not by a readme', async () => {
    const { record } = await inspect(
      'a.zip',
      await zipOf({ 'a.txt': '', 'a.tar': tarOf(['DM-A.unr', map]) }),
    );
    expect(record.releaseDate).toBe('2000-04');
  });

  it('writes nothing where a name or a link points', async () => {
    const outside = join(scratch, 'outside');
    mkdirSync(outside);
    const tar = tarOf(
      ['door', null, outside],
      ['door/in.txt', 'x'],
      ['../outside/up.txt', 'x'],
      [`${outside}/abs.txt`, 'x'],
      ['DM-A.unr', map],
    );
    expect((await inspect('a.tar', tar)).type).toBe('MAP');
    expect(readdirSync(outside)).toEqual([]);
  });

  it.each([
    [
      'a.zip',
      async () => (await zipOf({ 'DM-A.unr': map })).subarray(0, 300),
      /^a.zip is .*cut short/,
    ],
    ['a.rar', () => Buffer.from('<html>Not found</html>'), /^a.rar is not an archive/],
    ['a.7z', () => packWith7z('a.7z', { 'DM-A.unr': map }, '-psecret'), /password/],
    ['a.umod', () => installer().subarray(0, 500), /not a whole UMOD/],
    ['DM-A.unr', () => map.subarray(0, map.length - 9), /^DM-A.unr is cut short/],
    [
      'b.zip',
      () => zipOf({ 'DM-A.unr': map.subarray(0, 99), 'a.txt': '' }),
      /^DM-A.unr is cut short/,
    ],
  ])('says what is wrong with a bad %s', async (name, make, message) => {
    await expect(inspect(name, await make())).rejects.toMatchObject({
      code: 'INVALID_INPUT',
      message: expect.stringMatching(message),
    });
  });

  it('stops at its limits of size, count and depth', async () => {
    const zeros = { 'a.u': Buffer.alloc(3 * 2 ** 20) };
    for (const bomb of [await zipOf(zeros), await packWith7z('a.7z', zeros, '-mx1')])
      await expect(inspect('a', bomb, {}, { unpackedMib: 2 })).rejects.toThrow('over 2 MiB');
    const many = await zipOf({ a: '', b: '', c: '', d: '' });
    await expect(inspect('a.zip', many, {}, { files: 3 })).rejects.toThrow('over 3 files');
    const deep = await zipOf({ 'b.zip': await zipOf({ 'c.zip': many }) });
    await expect(inspect('a.zip', deep, {}, { depth: 2 })).rejects.toThrow('over 2 deep');
  });
});

describe('the child process', () => {
  const folder = join(scratch, 'children');
  async function within(limits, use) {
    const inspector = new Inspector({ program: resolve('dist/inspector.js'), folder, limits });
    await use(inspector).finally(() => inspector.close());
    expect(readdirSync(folder)).toEqual([]);
  }
  const typeOf = ({ type }) => type;

  it('is ended when its time is up', () =>
    within({ seconds: 0.001 }, async (inspector) => {
      await expect(inspector.inspect(await submit('DM-A.unr', map), typeOf)).rejects.toThrow(
        'takes over 0.001 seconds',
      );
    }));

  it('is ended when it needs too much memory, and the next file gets a new one', () =>
    within({ memoryMib: 48 }, async (inspector) => {
      const lines = Array.from({ length: 500_000 }, (_, index) => `[${index.toString(36)}]`).join(
        '\n',
      );
      const greedy = await submit('a.zip', await zipOf({ 'a.int': lines, 'b.int': lines }));
      await expect(inspector.inspect(greedy, typeOf)).rejects.toThrow('over 48 MiB of memory');
      expect(await inspector.inspect(await submit('DM-A.unr', map), typeOf)).toBe('MAP');
    }));
});

(existsSync(SAMPLES) ? describe : describe.skip)('real files', () => {
  it.each([
    'dm-longestyard.zip',
    'ctf-power.rar',
    'ut2004skin.zip',
    'gow-chars.zip',
    'SCR-CityStreet.unr',
    'UWRM-Torpedo.ut2',
    'repacked/two-maps.7z',
  ])('gives the expected values for %s', async (file) => {
    const { samples } = JSON.parse(readFileSync(`${SAMPLES}/expected.json`, 'utf8'));
    const { sha1, size, expected } = samples.find((sample) => sample.file === `unreal/${file}`);
    const all = {
      ...expected.publishedRecord,
      ...expected.byRules,
      ...expected.ownParser,
      ...expected.upstreamTest,
    };
    const { record, type, images } = await inspect(
      basename(file),
      readFileSync(`${SAMPLES}/unreal/${file}`),
    );
    const { Title = all.title, Author = all.author } = all.levelInfo ?? {};
    const wanted = { ...all, title: Title, author: Author, hash: sha1, fileSize: size };
    const keys =
      'game name title author gametype playerCount releaseDate otherFiles dependencies bots skins hash fileSize';

    expect(type).toBe(all.type);
    for (const key of keys.split(' ').filter((name) => wanted[name] !== undefined))
      expect({ [key]: record[key] }).toEqual({ [key]: wanted[key] });
    expect(record.models?.toSorted()).toEqual(all.models);
    for (const { path, size: fileSize, sha1: hash } of all.files ?? [])
      if (!/\.(txt|ini)$/.test(path))
        expect(record.files).toContainEqual({ name: basename(path), fileSize, hash });
    const shot =
      all.screenshot ?? all.files.find((one) => one.package?.screenshot)?.package.screenshot;
    const pixels =
      shot &&
      createHash('sha1')
        .update(await pixelsOf(images[0]))
        .digest('hex');
    expect(pixels).toBe(shot?.rgb24Sha1);
  });

  it('finds the author in a readme', async () => {
    const readme = readFileSync(`${SAMPLES}/unreal/text/TestReadMe.txt`);
    expect(await recordOf({ 'DM-A.unr': unrealMap(), 'a.txt': readme })).toMatchObject({
      author: 'Thåt Guy',
      playerCount: '4-6',
    });
  });
});
