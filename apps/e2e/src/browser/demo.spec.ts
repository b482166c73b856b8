import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, identify, isRunning } from '@playfield/launcher';
import {
  actor,
  cleanEnvironment,
  eventually,
  newGuest,
  newUser,
  removeScratch,
  scratchFolder,
  visitor,
} from '@playfield/testing';
import { httpClient } from '../live-ops/http-client';
import { button, describeInBrowser, expectScores, flyOnce, pressPlay, signIn } from './portal';

const data = scratchFolder();
const site = { url: '' };
let demo;

async function startDemo() {
  const port = String(await freePort());
  site.url = `http://127.0.0.1:${port}`;
  const flags = ['--demo', '--compact', '--port', port, '--data', data];
  const child = spawn(process.execPath, ['dist/playfield.js', 'start', ...flags], {
    env: { ...cleanEnvironment(), PLAYFIELD_BCRYPT_COST: '4' },
  });
  const exited = once(child, 'exit');
  demo = { output: '', stop: (signal = 'SIGINT') => (child.kill(signal), exited) };
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (demo.output += text).includes('is ready at') && resolve(text));
    void exited.then(() => reject(new Error(demo.output)));
  });
}

/** The game servers that the platform has started for this test, by its own log. */
function serverPids() {
  const log = readFileSync(join(data, 'logs', 'compact.log'), 'utf8');
  return [...log.matchAll(/"server_pid":(\d+)/g)].map(([, pid]) => Number(pid));
}

const servers = async () => (await visitor(site).server.list({ game: 'orbit-hop' })).items;

beforeAll(startDemo);
afterAll(async () => {
  await demo.stop();
  removeScratch(data);
});

it("prints the game's address and the sign-ins, and starts no server until one is needed", () => {
  expect(serverPids()).toEqual([]);
  expect(demo.output).toContain(`${site.url}/games/orbit-hop`);
  expect(demo.output).toMatch(/player1 +helloworld1!/);
});

it('has a wheel to spin and a referral campaign', async () => {
  const { engagement } = (await newGuest(site)).api;
  const { wheels } = await engagement.browseWheels({ tenant_id: 'orbit-hop' });
  expect((await engagement.spinWheel({ id: wheels[0].id })).allowance.spins_left).toBe(2);
  expect((await engagement.listReferralOffers({ tenant_id: 'orbit-hop' })).items).toMatchObject([
    { referrer_prizes: ['100 stardust'] },
  ]);
});

it("has the live-ops API's administrator", async () => {
  expect(demo.output).toMatch(/admin@admin.com +admin123/);
  const credentials = { email: 'admin@admin.com', password: 'admin123' };
  const { user } = await httpClient(site.url).ok('POST', '/api/auth/login', credentials);
  expect(user).toMatchObject({ email: credentials.email, role: 'admin' });
});

describeInBrowser('the demo', (visit) => {
  it('lets a newcomer on a phone play at once, and ranks them after one tap to sign in', async () => {
    const phone = { viewport: { width: 375, height: 740 }, hasTouch: true };
    const { page, problems } = await visit(site, phone);
    await page.goto('/');
    await page.getByRole('link', { name: 'Play Orbit Hop' }).tap();
    await (await pressPlay(page)).getByText('Practice mode. Sign in').waitFor();

    await page.getByRole('banner').getByRole('link', { name: 'Sign in' }).tap();
    await button(page, 'Continue as player1').tap();
    const frame = await pressPlay(page);
    const score = await flyOnce(frame, () => button(frame, 'Tap or press Space').tap());

    await expectScores(page, [`1 player1 You ${score}`]);
    expect(problems).toEqual([]);
  });

  it('seats two browsers on one server, and on a new one after that is killed', async () => {
    const pages = await Promise.all(
      [1, 2].map(async () => {
        const { page } = await visit(site);
        await signIn(page, await newUser(site));
        return page;
      }),
    );
    async function bothPlay() {
      for (const page of pages) {
        await page.goto('/games/orbit-hop');
        await pressPlay(page);
      }
      return eventually(async () => {
        const [{ id, type }, ...others] = await servers();
        const { items } = await visitor(site).server.listPlayers({ id });
        expect([type, others, items.length]).toEqual(['provision', [], 2]);
        return id;
      });
    }
    const first = await bothPlay();

    process.kill(serverPids().at(-1), 'SIGKILL');
    await eventually(async () => expect(await servers()).toEqual([]));

    expect(await bothPlay()).not.toBe(first);
  });
});

it.each(['SIGINT', 'SIGKILL'])(
  'leaves no server behind on %s, and has the same game and a new server at the next start',
  async (signal) => {
    const developer = async () => {
      const signedIn = await visitor(site).auth.login({ login: 'dev1', password: 'hellobyte1!' });
      return actor(site, signedIn.access_token).api;
    };
    const before = await (await developer()).session.start({ game: 'orbit-hop' });
    const server = identify(serverPids().at(-1));
    expect(isRunning(server)).toBe(true);

    await demo.stop(signal);
    await eventually(() => expect(isRunning(server)).toBe(false));
    await startDemo();

    const api = await developer();
    expect((await api.catalog.listGames({ sort: 'oldest', limit: 3 })).items).toMatchObject(
      ['orbit-hop', 'demo-game-1', 'demo-game-2'].map((slug) => ({
        slug,
        author: { username: 'dev1' },
        latest_version: { version: 1 },
      })),
    );
    expect((await api.session.start({ game: 'orbit-hop' })).server.id).not.toBe(before.server.id);
  },
);
