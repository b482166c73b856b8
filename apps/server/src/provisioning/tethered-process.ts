import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

/**
 * Waits for its input to close, and then ends a process group: politely, and after 5 s by force.
 * The kernel closes that pipe however this process dies, `kill -9` included.
 */
const WATCHDOG = `
  read -r _
  kill -s TERM -- "-$1" || exit 0
  for _ in $(seq 50); do sleep 0.1; kill -s 0 -- "-$1" || exit 0; done
  kill -s KILL -- "-$1"`;

/** A child that outlives this process by seconds at most, and neither do its own children. */
export class TetheredProcess {
  private constructor(
    private readonly watchdog: ChildProcess,
    /** Says how it ended. */
    readonly exited: Promise<string>,
    readonly pid: number | undefined,
  ) {}

  static async start(
    [command, ...args]: readonly [string, ...string[]],
    env: NodeJS.ProcessEnv,
    onLine: (line: string) => void,
  ): Promise<TetheredProcess> {
    const child = spawn(command, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    const exited = new Promise<string>((resolve) => {
      child.once('exit', (code, signal) => resolve(signal ?? `exit status ${code}`));
    });
    await once(child, 'spawn');
    const watchdog = spawn('/bin/sh', ['-c', WATCHDOG, 'watchdog', String(child.pid)], {
      env: { PATH: env['PATH'] },
      detached: true,
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    watchdog.on('error', () => child.kill('SIGKILL'));
    void exited.then(() => watchdog.stdin.destroy());
    for (const input of [child.stdout, child.stderr]) createInterface({ input }).on('line', onLine);
    return new TetheredProcess(watchdog, exited, child.pid);
  }

  async stop(): Promise<void> {
    this.watchdog.stdin?.destroy();
    await this.exited;
  }
}
