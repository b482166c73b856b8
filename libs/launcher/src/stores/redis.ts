import { freePort, LOOPBACK } from '../ports';
import { TIER } from '../processes/supervisor';
import { cacheFolder } from '../programs/cache';
import { obtain, type ServerProgram } from '../programs/server-program';
import { type StoreContext, storePassword } from './store';

export const REDIS_SERVER: ServerProgram = {
  name: 'redis-server',
  // One program does the work of several, going by the name that it is called under.
  debianPackage: 'redis-tools',
  packagedAt: ['usr/bin/redis-check-rdb'],
  urlVariable: 'PLAYFIELD_REDIS_URL',
  installWith: {
    brew: 'brew install redis',
    dnf: 'sudo dnf install redis',
    pacman: 'sudo pacman -S redis',
    apk: 'sudo apk add redis',
    'apt-get': 'sudo apt-get install redis-server',
  },
};

/** `extraConfig` is lines of redis.conf. */
export async function startRedis(
  { data, supervisor, cache, onProgress }: StoreContext,
  extraConfig: readonly string[] = [],
): Promise<string> {
  const program = await obtain(REDIS_SERVER, cacheFolder(cache), onProgress);
  const port = await freePort();
  const password = storePassword(data, 'redis');
  const cwd = data.folder('redis');
  const config = [
    `bind ${LOOPBACK}`,
    `port ${port}`,
    `requirepass ${password}`,
    'appendonly yes',
    // `everysec` holds writes back in memory while an fsync is running, yet acknowledges them, so
    // a kill would lose them. `no` hands each one to the kernel first. Against the loss of the
    // whole machine, scores are in Postgres within a second.
    'appendfsync no',
    'save ""',
    'maxmemory-policy noeviction',
    ...extraConfig,
  ];
  data.write('redis/redis.conf', `${config.join('\n')}\n`);
  await supervisor.run({
    ...program,
    name: 'redis',
    args: ['redis.conf'],
    cwd,
    readyLine: /Ready to accept connections/,
    tier: TIER.stores,
  });
  return `redis://:${password}@${LOOPBACK}:${port}`;
}
