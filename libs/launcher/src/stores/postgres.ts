import { existsSync } from 'node:fs';
import { chown, open, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { SetupError } from '@playfield/service';
import type { DataFolder } from '../data-folder';
import { freePort, LOOPBACK } from '../ports';
import { TIER } from '../processes/supervisor';
import { cacheFolder, isRoot } from '../programs/cache';
import { run } from '../programs/run';
import { postgresPrograms } from './postgres-programs';
import { type StoreContext, storePassword } from './store';

/** The name of both the superuser and the database. */
const NAME = 'playfield';
const NOBODY = 65_534;

/** Postgres refuses to run as root. */
const user = isRoot() ? { uid: NOBODY, gid: NOBODY } : undefined;

/**
 * That other user may not pass through the folders above the data, such as /root. On Linux, a
 * process that was started inside a folder reaches it through /proc all the same.
 */
const viaProc = user !== undefined && process.platform === 'linux';

export async function startPostgres({
  data,
  supervisor,
  cache,
  onProgress,
}: StoreContext): Promise<string> {
  const programs = await postgresPrograms(cacheFolder(cache), user, onProgress);
  const password = storePassword(data, 'postgres');
  const cluster = join(data.root, 'postgres');
  if (!existsSync(cluster)) {
    onProgress('Creating the database');
    await rename(await createCluster(programs, data, password), cluster);
  }

  const port = await freePort();
  const parameters = {
    listen_addresses: LOOPBACK,
    port,
    unix_socket_directories: '',
    max_connections: 400,
    jit: 'off',
  };
  await supervisor.run({
    ...inside(cluster),
    name: 'postgres',
    command: join(programs, 'postgres'),
    args: Object.entries(parameters).map(([name, value]) => `--${name}=${value}`),
    readyLine: /ready to accept connections/,
    // A fast shutdown. SIGTERM would wait for every client to leave.
    stopSignal: 'SIGINT',
    tier: TIER.stores,
  });
  return `postgres://${NAME}:${password}@${LOOPBACK}:${port}/${NAME}`;
}

function inside(cluster: string): {
  cwd: string;
  env: NodeJS.ProcessEnv;
  uid?: number;
  gid?: number;
} {
  return { ...user, cwd: cluster, env: { PGDATA: viaProc ? '/proc/self/cwd' : cluster } };
}

/** Makes the cluster under another name, so that one cut short is never taken for whole. */
async function createCluster(
  programs: string,
  data: DataFolder,
  password: string,
): Promise<string> {
  await rm(join(data.root, 'postgres.partial'), { recursive: true, force: true });
  const cluster = data.folder('postgres.partial');
  const passwordPath = data.write('postgres.password', password);
  const passwordFile = await open(passwordPath);
  try {
    if (user) for (const path of [cluster, passwordPath]) await chown(path, user.uid, user.gid);
    const options = [
      `--username=${NAME}`,
      '--pwfile=/dev/fd/3',
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      `--locale=${process.platform === 'linux' ? 'C.UTF-8' : 'en_US.UTF-8'}`,
      '--lc-messages=C',
    ];
    await run(join(programs, 'initdb'), options, { ...inside(cluster), file: passwordFile.fd });
    const input = `CREATE DATABASE ${NAME}\n`;
    await run(join(programs, 'postgres'), ['--single', 'postgres'], { ...inside(cluster), input });
    return cluster;
  } catch (error) {
    throw new SetupError(
      `The database could not be created (${(error as Error).message}). Start with another --data, or set PLAYFIELD_DATABASE_URL.`,
    );
  } finally {
    await passwordFile.close();
    await rm(passwordPath);
  }
}
