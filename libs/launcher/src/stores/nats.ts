import { availableParallelism } from 'node:os';
import { freePort, LOOPBACK } from '../ports';
import { TIER } from '../processes/supervisor';
import { cacheFolder } from '../programs/cache';
import { obtain, type ServerProgram } from '../programs/server-program';
import { isStreamStuck } from './nats-probe';
import { type StoreContext, storePassword } from './store';

export const NATS_SERVER: ServerProgram = {
  name: 'nats-server',
  debianPackage: 'nats-server',
  packagedAt: ['usr/sbin/nats-server', 'usr/bin/nats-server'],
  urlVariable: 'PLAYFIELD_NATS_URL',
  installWith: {
    brew: 'brew install nats-server',
    dnf: 'sudo dnf install nats-server',
    pacman: 'sudo pacman -S nats-server',
    apk: 'sudo apk add nats-server',
    go: 'go install github.com/nats-io/nats-server/v2@latest',
  },
};

export async function startNats({
  data,
  supervisor,
  cache,
  onProgress,
}: StoreContext): Promise<string> {
  const program = await obtain(NATS_SERVER, cacheFolder(cache), onProgress);
  const port = await freePort();
  const token = storePassword(data, 'nats');
  const cwd = data.folder('nats');
  // In a file, since every user of the machine can read a command line. The default timeout of
  // two seconds would turn away processes that start together on a busy machine. The default
  // limit is a share of the space that is free now, and would stay when room is made.
  data.write(
    'nats/nats.conf',
    `listen: "${LOOPBACK}:${port}"\nauthorization { token: "${token}", timeout: 20 }\njetstream { store_dir: ".", max_file_store: 1024GB }\n`,
  );
  await supervisor.run({
    ...program,
    // With few cores, more threads only spend the services' time on waking each other.
    env: { ...program.env, ...(availableParallelism() <= 2 && { GOMAXPROCS: '1' }) },
    name: 'nats',
    args: ['--config', 'nats.conf'],
    cwd,
    readyLine: /Server is ready/,
    isStuck: () => isStreamStuck({ servers: `${LOOPBACK}:${port}`, token }),
    stopSignal: 'SIGINT',
    tier: TIER.stores,
  });
  return `nats://${token}@${LOOPBACK}:${port}`;
}
