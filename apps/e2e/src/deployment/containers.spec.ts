import { appendFileSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SERVICES } from '@playfield/contracts';
import { createClient, paginate } from '@playfield/sdk';
import {
  actor,
  eventually,
  newGuests,
  outputOf,
  removeScratch,
  scratchFolder,
  signatureHeaders,
  TestStores,
  visitor,
} from '@playfield/testing';
import pg from 'pg';
import { page, runMainJob } from '../platform/main-job';
import { balanceOf, inventoryOf, openShop } from '../store/shop';
import { ComposeProject } from './compose';
import { layOutImage } from './image';
import { KubernetesCluster } from './kubernetes';
import { filesUnder } from './local-cluster';

jest.setTimeout(300_000);

const PASSPHRASE = { PLAYFIELD_BACKUP_PASSPHRASE: 'a passphrase' };
const home = scratchFolder();
const backup = join(home, 'backup');
const running = [];
let image, job, admin, buyers, before;
/** The last score that was acknowledged before the backup began. */
let acknowledged;

beforeAll(async () => {
  image = await layOutImage(home);
});
afterAll(() => removeScratch(home));

async function stopAll() {
  for (const one of running.splice(0).reverse()) await one.stop();
}

/** What each kind of caller sees, with the credentials that they got from the first installation. */
async function seenThrough(url) {
  const developer = actor({ url }, job.developer).api;
  const path = `/v1/leaderboards/${job.slug}/high-scores`;
  const headers = signatureHeaders(job.slug, job.hmacSecret, { method: 'GET', path });
  const { name, id, description } = await developer.catalog.getGame({ game: job.slug });
  return {
    game: { name, id, description },
    build: await (await fetch(url + job.playPath)).text(),
    me: await actor({ url }, job.player).api.auth.me(),
    characters: await actor({ url }, job.player).api.player.listCharacters(),
    keys: await (await fetch(`${url}/.well-known/jwks.json`)).json(),
    ranking: (await (await fetch(url + path, { headers })).json()).entries,
    servers: (await developer.server.listOwn()).items.map((server) => server.id),
    buyers: await Promise.all(
      buyers
        .map(({ id, token }) => ({ id, ...actor({ url }, token) }))
        .map(async (buyer) => [await balanceOf(buyer), await inventoryOf(buyer)]),
    ),
  };
}

describe('docker-compose.yml, as local processes', () => {
  let project;
  beforeAll(async () => {
    project = new ComposeProject(image, { PLAYFIELD_BCRYPT_COST: '4' });
    running.push(project.cluster);
    await project.up();
  });
  afterAll(stopAll);

  it('runs the main job, and serves the web app', async () => {
    job = await runMainJob(project.url);

    expect(await (await fetch(project.url)).text()).toContain('<div id="root">');
    expect(image.user).toMatch(/^[1-9]/);
  });

  it('gives each service its own secrets and no others', () => {
    for (const service of SERVICES) {
      const own = readFileSync(
        join(project.cluster.volume(`${service}-secrets`), 'secrets.env'),
        'utf8',
      );

      expect(own.match(/\w+DATABASE_URL/g)).toEqual([
        `PLAYFIELD_${service.toUpperCase()}_DATABASE_URL`,
      ]);
      expect(own.includes('PLAYFIELD_SECRET=')).toBe(service === 'auth');
      expect(own.includes('S3_SECRET_KEY')).toBe(service === 'assets');
    }
  });

  it("runs the operator's commands", async () => {
    const created = await outputOf(project.run('operator', 'admin', 'create', 'admin'));
    admin = { login: 'admin', password: /password is: (\S+)/.exec(created)[1] };

    expect((await visitor(project).auth.login(admin)).user.username).toBe('admin');
    expect((await outputOf(project.run('operator'))).match(/ up\b/g)).toHaveLength(14);
  });

  it('makes a backup while scores pour in', async () => {
    const shop = await openShop({ url: project.url, admin });
    const { id } = await shop.list(7.25);
    buyers = await newGuests(project, 2);
    for (const buyer of buyers) {
      await shop.fund(buyer, 10);
      await buyer.api.catalog.purchase({ id, currency: 'whole' });
    }
    before = await seenThrough(project.url);
    const { leaderboard } = actor(project, job.key).api;
    const submit = (score) =>
      leaderboard.submitScore({ game: job.slug, board: 'busy', user_id: `p${score}`, score });
    for (acknowledged = 0; acknowledged < 20;) await submit(++acknowledged);

    let writing = true;
    const writes = (async () => {
      for (let score = 21; writing && score < 2_000; score++) await submit(score);
    })();
    const operator = project.cluster.volume('operator-secrets');
    appendFileSync(join(operator, 'secrets.env'), `PLAYFIELD_BACKUP_PASSPHRASE='a passphrase'\n`);
    const said = await outputOf(project.run('operator', 'backup', '/data/today')).finally(
      () => (writing = false),
    );
    await writes;
    cpSync(join(project.cluster.volume('backups'), 'today'), backup, { recursive: true });

    expect(said).toMatch(/holds \d+ rows and 2 files/);
    const secret = /PLAYFIELD_SECRET='(\w+)'/.exec(
      readFileSync(join(operator, 'secrets.env'), 'utf8'),
    )[1];
    expect(readFileSync(join(backup, 'backup.json'), 'utf8')).not.toContain(secret);
  });

  it('refuses to restore under running services, and ends them cleanly on SIGTERM', async () => {
    const refused = await project.run('operator', 'restore', '/data/today', '--replace');

    expect(refused).toMatchObject({ status: 1, errors: expect.stringContaining('is running') });
    expect(await project.cluster.terminate([...SERVICES, 'gateway'])).toEqual(Array(10).fill(0));
  });
});

describe('the single-node overlay, as local processes', () => {
  afterAll(stopAll);

  it('passes its probes and runs the main job, over links that its network policies allow', async () => {
    const kubernetes = new KubernetesCluster(image);
    running.push(kubernetes.cluster);
    await kubernetes.prepare('single-node');
    await kubernetes.startServices();

    await runMainJob(kubernetes.url);

    expect(kubernetes.cluster.links).toContainEqual(['playfield-gateway', 'playfield-assets:8081']);
    expect(kubernetes.blockedLinks()).toEqual([]);
  });
});

describe('the production overlay, with outside stores and a Postgres for the catalog alone', () => {
  let kubernetes, catalogUrl;
  beforeAll(async () => {
    const [shared, own] = [new TestStores(), new TestStores()];
    kubernetes = new KubernetesCluster(image);
    running.push(shared, own, kubernetes.cluster);
    const [postgres, nats, redis, s3, catalog] = await Promise.all([
      shared.postgres(),
      shared.nats(),
      shared.redis(),
      shared.s3(),
      own.postgres(),
    ]);
    catalogUrl = catalog;
    await kubernetes.prepare('production', {
      PLAYFIELD_DATABASE_URL: postgres,
      PLAYFIELD_CATALOG_DATABASE_URL: catalog,
      PLAYFIELD_NATS_URL: nats,
      PLAYFIELD_REDIS_URL: redis,
      PLAYFIELD_S3_ENDPOINT: s3.endpoint,
      PLAYFIELD_S3_ACCESS_KEY: s3.accessKey,
      PLAYFIELD_S3_SECRET_KEY: s3.secretKey,
    });
  });
  afterAll(stopAll);

  const restore = (folder, flags = [], env = PASSPHRASE) =>
    kubernetes.runAsOperator(['restore', folder, ...flags], env);

  it('restores nothing from a damaged backup, or without its passphrase', async () => {
    const damaged = join(home, 'damaged');
    cpSync(backup, damaged, { recursive: true });
    const [file] = filesUnder(join(damaged, 'assets'));
    appendFileSync(file, 'x');

    expect(await restore(damaged)).toMatchObject({
      status: 1,
      errors: `${file} is missing or damaged. Nothing was restored.\n`,
    });
    expect(await restore(backup, [], {})).toMatchObject({
      status: 1,
      errors: expect.stringContaining('PLAYFIELD_BACKUP_PASSPHRASE'),
    });
  });

  it("restores Compose's backup, and over it only when told to replace it", async () => {
    await outputOf(restore(backup));

    expect(await restore(backup)).toMatchObject({
      status: 1,
      errors: expect.stringContaining('add --replace'),
    });
    await outputOf(restore(backup, ['--replace']));
  });

  it('then shows every caller what the first installation showed', async () => {
    await kubernetes.startServices();

    const after = await eventually(() => seenThrough(kubernetes.url));

    expect(after).toEqual(before);
    expect(after).toMatchObject({
      build: page,
      ranking: [{ score: 120 }, { score: 90 }],
      buyers: [
        [2.75, [{}]],
        [2.75, [{}]],
      ],
    });
  });

  it('has an unbroken run of the scores, with all that came before the backup', async () => {
    const api = createClient({ baseUrl: kubernetes.url, token: job.key });
    const scores = [];
    for await (const { score } of paginate(api.leaderboard.exportEntries, {
      game: job.slug,
      board: 'busy',
    }))
      scores.push(score);
    scores.sort((a, b) => a - b);

    expect(scores.length).toBeGreaterThanOrEqual(acknowledged);
    expect(scores).toEqual(scores.map((_, index) => index + 1));
  });

  it('goes on from there: old passwords and refresh tokens work, and new ids follow', async () => {
    const { auth } = visitor(kubernetes);
    await auth.login(admin);
    await auth.refresh({ refresh_token: buyers[0].refreshToken });

    const { user } = await runMainJob(kubernetes.url);

    expect(user.number).toBeGreaterThan(job.user.number);
    const client = new pg.Client(catalogUrl);
    await client.connect();
    const games = await client
      .query(`SELECT FROM contents WHERE type = 'game'`)
      .finally(() => client.end());
    expect(games.rowCount).toBe(2);
  });
});
