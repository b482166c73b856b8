import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '@playfield/launcher';
import {
  actor,
  cleanEnvironment,
  refusal,
  removeScratch,
  scratchFolder,
  visitor,
} from '@playfield/testing';
import { button, describeInBrowser, expectScores, flyOnce, pressPlay } from './portal';

const data = scratchFolder();
const site = { url: '' };
let demo;

async function startDemo() {
  const port = String(await freePort());
  site.url = `http://127.0.0.1:${port}`;
  const flags = ['--demo', '--compact', '--port', port, '--data', data];
  const child = spawn(process.execPath, ['dist/playfield.js', 'start', ...flags], {
    env: cleanEnvironment(),
  });
  const exited = once(child, 'exit');
  demo = { output: '', stop: () => (child.kill('SIGINT'), exited) };
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (demo.output += text).includes('is ready at') && resolve(text));
    void exited.then(() => reject(new Error(demo.output)));
  });
}

beforeAll(startDemo);
afterAll(async () => {
  await demo.stop();
  removeScratch(data);
});

it("prints the game's address and the sign-ins", () => {
  expect(demo.output).toContain(`${site.url}/games/orbit-hop`);
  expect(demo.output).toMatch(/player1 +helloworld1!/);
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
});

it('has the same one game and version, and only its new server, after a second start', async () => {
  const { serverId } = JSON.parse(readFileSync(join(data, 'demo.json'), 'utf8'));
  await demo.stop();
  await startDemo();

  const signIn = await visitor(site).auth.login({ login: 'dev1', password: 'hellobyte1!' });
  const { api } = actor(site, signIn.access_token);
  expect((await api.catalog.listGames()).items).toMatchObject([
    { slug: 'orbit-hop', author: { username: 'dev1' }, latest_version: { version: 1 } },
  ]);
  expect((await api.session.start({ game: 'orbit-hop' })).server.id).not.toBe(serverId);
  expect(await refusal(api.server.remove({ id: serverId }))).toMatchObject({ status: 404 });
});
