import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { freePort } from '@playfield/launcher';
import {
  actor,
  cleanEnvironment,
  eventually,
  outputOf,
  removeScratch,
  runProgram,
  scratchFolder,
  sharedSite,
  visitor,
} from '@playfield/testing';
import { page, runMainJob } from '../platform/main-job';

const home = scratchFolder();
const launchers = [];

/** Packs a folder of the checkout, and installs the result in a project of its own. */
async function install(folder, name) {
  const cwd = join(home, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{}');
  // npm takes from it only what the package asks for, at versions that it has already fetched.
  copyFileSync('package-lock.json', join(cwd, 'package-lock.json'));
  const packed = await outputOf(runProgram(['npm', 'pack', '--silent', resolve(folder)], { cwd }));
  const command = ['npm', 'install', `./${packed.trim()}`, '--no-audit', '--no-fund'];
  const cached = await runProgram([...command, '--prefer-offline'], { cwd });
  if (cached.status !== 0) await outputOf(runProgram(command, { cwd }));
  return cwd;
}

afterAll(async () => {
  await Promise.all(launchers.map(({ stop }) => stop()));
  removeScratch(home);
});

describe('the packed platform, installed outside the checkout', () => {
  let cwd, program;
  beforeAll(async () => {
    cwd = await install('.', 'platform');
    program = join(cwd, 'node_modules/.bin/playfield');
  }, 400_000);

  const playfield = (...args) => runProgram([program, ...args], { cwd });

  async function start(...flags) {
    const port = await freePort();
    const env = { ...cleanEnvironment(), PLAYFIELD_BCRYPT_COST: '4' };
    const child = spawn(program, ['start', '--compact', '--port', String(port), ...flags], {
      cwd,
      env,
    });
    const ended = once(child, 'close');
    const launcher = { url: `http://127.0.0.1:${port}`, stop: () => (child.kill('SIGINT'), ended) };
    launchers.push(launcher);
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (output += text));
    await eventually(() => expect(output).toContain('Playfield is ready'), 110_000);
    return launcher;
  }

  it('runs the main job and the web app, and moves with its demo to another folder by a backup', async () => {
    const first = await start('--demo');
    const job = await runMainJob(first.url);
    const html = await (await fetch(first.url)).text();
    const script = await fetch(first.url + /src="([^"]+\.js)"/.exec(html)[1]);
    const names = async (site) =>
      (await visitor(site).catalog.listContents({ limit: 100 })).items.map(({ name }) => name);
    const contents = await names(first);
    expect([script.status, contents.length > 3]).toEqual([200, true]);

    await outputOf(playfield('backup', 'saved'));
    await first.stop();
    await outputOf(playfield('restore', 'saved', '--data', 'moved'));
    const second = await start('--data', 'moved');

    expect(await names(second)).toEqual(contents);
    expect(await (await fetch(second.url + job.playPath)).text()).toBe(page);
    expect(
      await actor(second, job.key).api.leaderboard.getRanking({
        game: job.slug,
        board: 'high-scores',
      }),
    ).toMatchObject({
      entries: [{ score: 120 }, { score: 90 }],
    });
    await second.stop();
  }, 300_000);

  it('has its help', async () => {
    expect(await outputOf(playfield('backup', '--help'))).toContain('Example:\n  playfield backup');
  });

  it.each([
    [['nonsense'], "unknown command 'nonsense'"],
    [['backup'], "missing required argument 'folder'"],
    [['backup', 'x', '--data', 'nowhere'], 'There is no Playfield database'],
    [['restore', 'nowhere'], 'nowhere is no backup of Playfield'],
    [['status', '--data', 'nowhere'], 'Playfield is not running'],
  ])('ends "%s" with status 1 and the reason', async (args, reason) => {
    expect(await playfield(...args)).toEqual({
      status: 1,
      out: '',
      errors: expect.stringContaining(reason),
    });
  });
});

it("the packed SDK runs its README's example, and has its types", async () => {
  const cwd = await install('libs/sdk', 'sdk');
  const { url, admin } = sharedSite();
  const example = /```ts\n([^]*?)```/
    .exec(readFileSync('libs/sdk/README.md', 'utf8'))[1]
    .replace('http://127.0.0.1:8080', url)
    .replace('player1', admin.login)
    .replace('helloworld1!', admin.password);
  writeFileSync(
    join(cwd, 'example.mts'),
    `${example}\n// @ts-expect-error\nvoid (() => api.auth.login({ login: 1 }));`,
  );

  const tsc = [
    resolve('node_modules/.bin/tsc'),
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--target',
    'es2022',
  ];
  await outputOf(runProgram([...tsc, 'example.mts'], { cwd }));
  await outputOf(runProgram([process.execPath, 'example.mjs'], { cwd }));

  const required = [process.execPath, '--print', "typeof require('@playfield/sdk').GameServer"];
  expect(await outputOf(runProgram(required, { cwd }))).toBe('function\n');
}, 300_000);
