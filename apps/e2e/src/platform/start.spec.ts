import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { freePort, isRunning } from '@playfield/launcher';
import {
  asUpload,
  cleanEnvironment,
  eventually,
  newGame,
  newUser,
  removeScratch,
  scratchFolder,
  zipOf,
} from '@playfield/testing';

// Like /root, this folder is closed to the user that Postgres runs as.
const home = scratchFolder();
chmodSync(home, 0o700);
const data = join(home, 'my data');
const launchers = [];
let port, site;

function start(args, env = {}) {
  const child = spawn(process.execPath, ['dist/playfield.js', 'start', ...args], {
    env: { ...cleanEnvironment(), ...env },
  });
  const launcher = {
    child,
    out: '',
    errors: '',
    ended: once(child, 'close').then(([status]) => status),
  };
  child.stdout.on('data', (text) => (launcher.out += text));
  child.stderr.on('data', (text) => (launcher.errors += text));
  launchers.push(launcher);
  return launcher;
}

async function startUntilReady(...args) {
  const launcher = start(['--data', data, '--port', String(port), ...args]);
  await eventually(
    () => expect(launcher.out + launcher.errors).toContain(`Playfield is ready at ${site.url}`),
    100_000,
  );
  return launcher;
}

async function refused(args, env) {
  const launcher = start(args, env);
  expect(await launcher.ended).toBe(1);
  return launcher.errors.trim();
}

const children = (folder = data) =>
  JSON.parse(readFileSync(join(folder, 'processes.json'), 'utf8'));

beforeAll(async () => {
  port = await freePort();
  site = { url: `http://127.0.0.1:${port}` };
});
afterAll(async () => {
  for (const { child } of launchers) child.kill('SIGINT');
  await Promise.all(launchers.map(({ ended }) => ended));
  removeScratch(home);
});

describe('playfield start, over the life of one installation', () => {
  let launcher, author, version;

  it("prints the administrator's password the first time, and runs thirteen processes", async () => {
    launcher = await startUntilReady();

    const password = /with the password: (\S+)/.exec(launcher.out)[1];
    author = await newUser(site);
    await expect(author.api.auth.login({ login: 'admin', password })).resolves.toHaveProperty(
      'access_token',
    );
    await expect(
      author.api.auth.login({ login: 'admin1', password: 'hellouniverse1!' }),
    ).rejects.toHaveProperty('status', 401);
    expect(children().filter(isRunning)).toHaveLength(13);

    const { slug: game } = await newGame(author);
    version = await author.api.catalog.addVersion({
      game,
      file: asUpload(await zipOf({ 'index.html': 'kept' })),
    });
  });

  it('refuses a data folder that is in use, and leaves its user alone', async () => {
    expect(await refused(['--data', data, '--port', String(await freePort())])).toBe(
      `The data folder ${data} is in use by process ${launcher.child.pid}. Stop that Playfield, or start with another --data.`,
    );
    expect(await author.api.health.ready({ all: true })).toMatchObject({ ready: true });
  });

  it('starts at once after kill -9, with its data and its sign-ins', async () => {
    const before = children();
    launcher.child.kill('SIGKILL');
    await once(launcher.child, 'exit');

    launcher = await startUntilReady('--compact');

    expect(before.filter(isRunning)).toEqual([]);
    expect(launcher.out).not.toContain('password');
    expect((await author.api.auth.me()).id).toBe(author.id);
    expect(await (await fetch(version.play_url)).text()).toBe('kept');
  });

  it('leaves no process behind on Ctrl-C', async () => {
    const running = children().filter(isRunning);

    launcher.child.kill('SIGINT');

    expect([await launcher.ended, launcher.errors, running.length]).toEqual([0, '', 4]);
    expect(running.filter(isRunning)).toEqual([]);
  });

  it('leaves none on Ctrl-C in the middle of starting', async () => {
    launcher = start(['--data', data, '--port', String(port)]);
    await eventually(() => expect(launcher.out).toContain('Starting the gateway'));

    launcher.child.kill('SIGINT');

    expect([await launcher.ended, launcher.errors]).toEqual([0, '']);
    expect(children().filter(isRunning)).toEqual([]);
  });

  it('says so when the secret is not the one that the data was made with', async () => {
    const errors = await refused(['--data', data, '--port', String(port), '--compact'], {
      PLAYFIELD_SECRET: 'x'.repeat(32),
    });

    expect(errors).toBe(
      'PLAYFIELD_SECRET is not the one that this data was encrypted with. Set the original one.',
    );
    expect(children().filter(isRunning)).toEqual([]);
  });
});

describe('playfield start says in a line how to mend', () => {
  const elsewhere = ['--data', join(home, 'other')];

  it('a port that is taken', async () => {
    const taken = await freePort();
    const holder = createServer().listen(taken, '127.0.0.1');

    const errors = await refused([...elsewhere, '--port', String(taken)]).finally(() =>
      holder.close(),
    );

    expect(errors).toBe(
      `Port ${taken} is in use. Stop what is using it, or start with --port ${taken + 1}.`,
    );
  });

  it.each([
    ['a wrong flag', ['--port', 'eighty'], {}, '--port must be a whole number from 1 to 65535.'],
    [
      'a wrong variable',
      [],
      { PLAYFIELD_COMPACT: 'perhaps' },
      'PLAYFIELD_COMPACT must be on or off.',
    ],
    [
      'a public demo',
      ['--demo', '--host', '0.0.0.0'],
      {},
      expect.stringContaining('Leave out --demo, or add --force-demo.'),
    ],
    [
      'a data folder that is a file',
      ['--data', 'package.json'],
      {},
      expect.stringMatching(/cannot be written \(E\w+\)\. Start with --data/),
    ],
  ])('%s', async (_, args, env, message) => {
    expect(await refused([...elsewhere, ...args], env)).toEqual(message);
  });

  it('a database that does not answer', async () => {
    const env = {
      PLAYFIELD_DATABASE_URL: `postgres://me:hunter2@127.0.0.1:${await freePort()}/db`,
    };

    const errors = await refused([...elsewhere, '--port', String(port)], env);

    expect(errors).toMatch(
      /^Postgres cannot be set up \(connect ECONNREFUSED [\d.:]+\)\. PLAYFIELD_DATABASE_URL must .*\.$/,
    );
  });
});
