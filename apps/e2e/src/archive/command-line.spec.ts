import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { freePort } from '@playfield/launcher';
import {
  cleanEnvironment,
  findMinio,
  outputOf,
  removeScratch,
  scratchFolder,
  TestStores,
  umodOf,
  unrealMap,
} from '@playfield/testing';
import { Client } from 'minio';
import { v2 as webdav } from 'webdav-server';
import { archive, mapZip, writeFiles } from './archive';
import { hasAzurite, startAzurite } from './azurite';

const scratch = scratchFolder();
const at = (...steps) => join(scratch, ...steps);
const stores = new TestStores();
const dav = new webdav.WebDAVServer({ hostname: '127.0.0.1' });
let davUrl, deck, indexing;

const inRepository = (...args) => archive([...args, '--content-path', at('data')]);
const run = (...args) => outputOf(inRepository(...args));
const recordOf = async (name) => JSON.parse(await run('show', name, '--json'))[0];
const bytesAt = async (url) => Buffer.from(await (await fetch(url)).arrayBuffer());

beforeAll(async () => {
  const port = await freePort();
  await dav.startAsync(port);
  davUrl = `http://127.0.0.1:${port}/files/`;
  deck = await mapZip('DM-Deck][', { author: 'annie' });
  writeFiles(at('in'), {
    'bad.zip': deck.subarray(0, 200),
    'deck #1.zip': deck,
    'deck copy.zip': deck,
    'race/_override.yml': 'overrides:\n  gameType: Race\n',
    'race/old/a.zip': await mapZip('Loop', { side: 0 }),
    'race/old/b.zip': await mapZip('Loop', { side: 0, title: 'Again' }),
  });
  indexing = await inRepository(
    'index',
    at('in'),
    '--store=dav',
    `--dav-url=${davUrl}`,
    '--concurrency=1',
  );
});

afterAll(async () => {
  await Promise.all([dav.stopAsync(), stores.stop()]);
  removeScratch(scratch);
});

describe('with no platform', () => {
  it('scans to one JSON array, in order, past a bad file', async () => {
    const { status, out, errors } = await archive(['scan', '--json', at('in')]);
    expect(
      JSON.parse(out).map(({ originalFilename, gametype }) => [originalFilename, gametype]),
    ).toEqual([
      ['deck #1.zip', 'DeathMatch'],
      ['deck copy.zip', 'DeathMatch'],
      ['a.zip', 'Race'],
      ['b.zip', 'Race'],
    ]);
    expect([status, errors]).toEqual([1, expect.stringMatching(/bad.zip is .*cut short/)]);
  });

  it('unpacks a UMOD inside its folder, and installs it beside what is there', async () => {
    const files = {
      'System/Manifest.ini': '',
      'Maps/DM-A.unr': unrealMap(),
      '../../A.u': 'new',
      'Help/a.txt': '',
    };
    writeFiles(scratch, { 'a.umod': umodOf(files), 'game/system/a.U': 'old' });
    const tree = (folder) =>
      readdirSync(at(folder), { recursive: true })
        .filter((path) => path.includes('.'))
        .sort();

    await outputOf(archive(['unpack', at('a.umod'), at('out/deep')]));
    expect(tree('out')).toEqual([
      'deep/A.u',
      'deep/Help/a.txt',
      'deep/Maps/DM-A.unr',
      'deep/System/Manifest.ini',
    ]);
    await outputOf(archive(['install', at('a.umod'), at('game')]));
    expect(tree('game')).toEqual(['Maps/DM-A.unr', 'system/a.U']);
    expect(readFileSync(at('game/system/a.U'), 'utf8')).toBe('old');
  });
});

describe('a data repository', () => {
  it('gets a record for each new file, whose copy is in the WebDAV store', async () => {
    expect(indexing).toMatchObject({
      status: 1,
      errors: expect.stringContaining('1 failed, 3 indexed, 1 known.'),
    });
    const { downloads, attachments } = await recordOf('DM-Deck][');
    expect(await bytesAt(downloads[0].url)).toEqual(deck);
    expect((await bytesAt(attachments[0].url)).toString('latin1', 1, 4)).toBe('PNG');
    const loops = JSON.parse(await run('filter', 'gametype=race', 'files.name=*.UNR', '--json'));
    expect(loops.flatMap(({ variationOf }) => variationOf ?? [])).toEqual([
      loops.find((one) => !one.variationOf).hash,
    ]);
  });

  it('is edited, and lists what an alias made under the one name', async () => {
    const EDITOR = `"${process.execPath}" -e "fs.appendFileSync(process.argv[1], 'note: kept')"`;
    await outputOf(
      archive(['edit', 'DM-Deck][', '--content-path', at('data')], { VISUAL: '', EDITOR }),
    );
    await Promise.all([
      run('set', 'DM-Deck][', 'bots', 'yes'),
      run('authors', 'add', 'Ann Lee', 'Annie'),
    ]);
    const [record, listed, summary] = await Promise.all([
      recordOf('DM-Deck]['),
      run('ls', '--author', 'ann lee', '--game', 'ut99'),
      run('summary'),
    ]);
    expect(record).toMatchObject({ note: 'kept', bots: true });
    expect(listed).toMatch(/^\w{40} .* DM-Deck\]\[ +Ann Lee\n$/);
    expect(summary).toMatch(/Unreal Tournament +MAP +3 /);
  });

  it("keeps a gametype's releases, and syncs no file from outside the repository", async () => {
    const hunt = ['ut99', 'Monster Hunt', '1.0'];
    const own = (...args) => archive([...args, '--content-path', at('mods')]);
    writeFiles(scratch, {
      'mods/managed/patch/managed.yml':
        'title: Patch\ndownloads:\n- localFile: patch.exe\n- localFile: ../../../secret\n',
      'mods/managed/patch/patch.exe': 'a patch',
      secret: 'secret',
    });
    await outputOf(own('gametype', 'add', ...hunt, at('in/deck #1.zip')));
    await outputOf(own('gametype', 'addmirror', ...hunt, `${davUrl}other.zip`));
    const { errors } = await own('sync', '--store', 'dav', '--dav-url', davUrl);
    const [gametype, patch] = JSON.parse(await outputOf(own('ls', '--json')));

    expect(errors).toMatch(/secret: It is neither beside its record.*1 failed, 2 synced/s);
    expect(gametype).toMatchObject({
      maps: [{ name: 'DM-Deck][' }],
      releases: [{ files: [{ synced: true }] }],
    });
    expect(await bytesAt(gametype.releases[0].files[0].downloads[1].url)).toEqual(deck);
    expect(String(await bytesAt(patch.downloads[0].downloads[0].url))).toBe('a patch');
  });
});

describe('mirrors', () => {
  const mirror = (flags, env) => archive(['mirror', '--content-path', at('data'), ...flags], env);

  it('copies to S3 and B2, each kind of file to its own, and only once', async () => {
    const { endpoint, accessKey, secretKey } = await stores.s3();
    const client = new Client({
      endPoint: '127.0.0.1',
      port: Number(new URL(endpoint).port),
      useSSL: false,
      accessKey,
      secretKey,
    });
    for (const bucket of ['maps', 'shots']) {
      await client.makeBucket(bucket);
      const Resource = `arn:aws:s3:::${bucket}/*`;
      const Statement = [{ Effect: 'Allow', Principal: '*', Action: 's3:GetObject', Resource }];
      // s3rver has no policies, and lets anyone read.
      if (await findMinio())
        await client.setBucketPolicy(bucket, JSON.stringify({ Version: '2012-10-17', Statement }));
    }
    const flags = [
      '--store=s3',
      '--store-images=b2',
      `--s3-endpoint=${endpoint}`,
      '--s3-bucket=maps',
      `--s3-url=${endpoint}/__BUCKET__/__NAME__?a=b`,
    ];
    const env = {
      S3_KEY: accessKey,
      S3_SECRET_CONTENT: secretKey,
      S3_SECRET_ATTACHMENTS: secretKey,
      B2_ACC: accessKey,
      B2_KEY_IMAGES: secretKey,
      B2_BUCKET: 'shots',
      B2_ENDPOINT: endpoint,
    };

    expect((await mirror([...flags, '--since=2999-01-01'], env)).errors).toBe('Nothing to do.\n');
    expect((await mirror(flags, env)).errors).toBe('4 mirrored.\n');
    const [again, { downloads, attachments }] = await Promise.all([
      mirror(flags, env),
      recordOf('DM-Deck]['),
    ]);
    expect(again.errors).toBe('Nothing to do.\n');
    expect(downloads[1].url).toMatch(
      /\/maps\/Unreal%20Tournament\/Maps\/DeathMatch\/D\/.*\/deck%20%231.zip\?a=b$/,
    );
    expect(await bytesAt(downloads[1].url)).toEqual(deck);
    expect(attachments[0].mirrors).toEqual([expect.stringContaining(`${endpoint}/shots/`)]);
  });

  (hasAzurite() ? it : it.skip)(
    'copies to Azure, and keeps the signature out of the link',
    async () => {
      const { url, signature } = await startAzurite(stores, 'maps');
      const flags = [
        '--store-content=az',
        '--az-acc=archive',
        '--az-container=maps',
        `--az-endpoint=${url}`,
      ];
      expect((await mirror(flags, { AZ_SAS: signature })).errors).toBe('3 mirrored.\n');
      const link = (await recordOf('DM-Deck][')).downloads.at(-1).url;
      expect(link).toMatch(new RegExp(`^${url}/maps/[^?]*$`));
      expect(await bytesAt(link)).toEqual(deck);
    },
  );

  it('links no copy that differs, and after Ctrl-C goes on where it stopped', async () => {
    const held = new Map();
    let onPut = () => Buffer.from('spoilt');
    const server = createServer(async (request, response) => {
      if (request.method === 'PUT')
        held.set(request.url, await onPut(Buffer.concat(await request.toArray())));
      response.end(request.method === 'GET' ? held.get(request.url) : '');
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const flags = [
      '--store-content=dav',
      `--dav-url=http://127.0.0.1:${server.address().port}`,
      '--concurrency=1',
    ];
    try {
      expect((await mirror(flags)).errors).toMatch(/differs from the file.*3 failed/s);
      const args = [
        'dist/playfield.js',
        'archive',
        'mirror',
        '--content-path',
        at('data'),
        ...flags,
      ];
      const child = spawn(process.execPath, args, { env: cleanEnvironment() });
      onPut = (bytes) => child.kill('SIGINT') && once(child.stderr, 'data').then(() => bytes);
      expect((await once(child, 'exit'))[0]).toBe(130);
      onPut = (bytes) => bytes;
      expect((await mirror(flags)).errors).toBe('2 mirrored.\n');
    } finally {
      server.close();
    }
  });

  it('downloads a local mirror, and mends a file of it that has changed', async () => {
    const download = () =>
      inRepository('local-mirror', at('local'), '--type', 'maps', '--author', 'annie');
    expect((await download()).errors).toBe('1 downloaded.\n');
    const file = at(
      'local',
      readdirSync(at('local'), { recursive: true }).find((path) => path.endsWith('.zip')),
    );
    writeFileSync(file, 'spoilt');
    await download();
    expect(existsSync(file) && readFileSync(file)).toEqual(deck);
  });
});
