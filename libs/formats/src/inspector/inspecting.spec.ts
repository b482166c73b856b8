import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import {
  compressedUt3Map,
  palettedTexture,
  removeScratch,
  unrealMap,
  unrealPackage,
  zipOf,
} from '@playfield/testing';
import sharp from 'sharp';
import { inspect, manifest, scratch, tarOf, VOICE } from './test-uploads';

const SAMPLES = '../shared/samples';
afterAll(() => removeScratch(scratch));

async function recordOf(files, name = 'upload.zip', more = {}) {
  return (await inspect(name, await zipOf(files), more)).record;
}

const SKIN = 'Name=Skins.Abcd1,Class=Texture,Description="Rusty"';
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
