import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import { type ProcessReport, SetupError } from '@playfield/service';
import { findProgram } from '../programs/find-program';
import type { LogFile } from './log-file';
import { killWhenStuck } from './watchdog';

const READY_TIMEOUT_MS = 300_000;
const STOP_TIMEOUT_MS = 25_000;
const FIRST_RESTART_MS = 100;
const LONGEST_RESTART_MS = 3_000;
/** A process that lasted this long was not in a crash loop. */
const STABLE_MS = 10_000;

export interface ProcessSpec extends Pick<SpawnOptions, 'cwd' | 'env' | 'uid' | 'gid'> {
  readonly name: string;
  readonly command: string;
  readonly args: readonly string[];
  /** A line of output that says it is ready. Without this, it sends a `ProcessReport`. */
  readonly readyLine?: RegExp;
  /** Asked now and then. A process that stays stuck is killed, and so started again. */
  readonly isStuck?: () => Promise<boolean>;
  readonly stopSignal?: 'SIGTERM' | 'SIGINT';
  /** Lower tiers stop first, so that a process outlives those that need it. */
  readonly tier: number;
}

export interface Watcher {
  readonly onSpawn: () => void;
  readonly onNotice: (message: string) => void;
}

/** A child process that is started again whenever it dies, until it is told to stop. */
export class Supervised {
  /** Where its probes and metrics are, if it is one of the platform's own processes. */
  opsUrl?: string;
  private child?: ChildProcess;
  private exited: Promise<unknown> = Promise.resolve();
  private wanted = false;
  private restartTimer?: NodeJS.Timeout;
  private restartMs = FIRST_RESTART_MS;

  constructor(
    readonly spec: ProcessSpec,
    readonly log: LogFile,
    private readonly watcher: Watcher,
  ) {}

  get pid(): number | undefined {
    return this.child?.pid;
  }

  /** Resolves once it is ready. One that fails to get there is not tried again. */
  async start(): Promise<void> {
    this.wanted = true;
    try {
      await this.spawn();
    } catch (error) {
      await this.stop('SIGKILL');
      throw error;
    }
  }

  /** Resolves once it is gone. It stays down until `start`. */
  async stop(signal: NodeJS.Signals = this.spec.stopSignal ?? 'SIGTERM'): Promise<void> {
    this.wanted = false;
    clearTimeout(this.restartTimer);
    const { child } = this;
    child?.kill(signal);
    const timer = setTimeout(() => child?.kill('SIGKILL'), STOP_TIMEOUT_MS);
    await this.exited;
    clearTimeout(timer);
  }

  private spawn(): Promise<void> {
    const { name, cwd, env, uid, gid, readyLine, isStuck } = this.spec;
    const [command, ...args] = tethered(this.spec);
    // In a group of its own, so that Ctrl-C reaches only the launcher, which stops things in order.
    const child = spawn(command, args, {
      cwd,
      env,
      uid,
      gid,
      detached: true,
      stdio: readyLine ? ['ignore', 'pipe', 'pipe'] : ['ignore', 'pipe', 'pipe', 'ipc'],
    });
    this.child = child;
    this.watcher.onSpawn();
    if (isStuck) void killWhenStuck(child, isStuck);
    const startedAt = Date.now();
    const exited = new Promise<string>((resolve) => {
      child.once('exit', (code, signal) => resolve(signal ?? `exit status ${code}`));
      child.on('error', (error) => resolve(error.message));
    });
    this.exited = exited;

    return new Promise((resolve, reject) => {
      const fail = (what: string): void =>
        reject(new SetupError(`${name} ${what}. See ${this.log.path}.`));
      const timer = setTimeout(() => fail('did not get ready'), READY_TIMEOUT_MS).unref();
      const ready = (): void => {
        clearTimeout(timer);
        resolve();
      };
      this.followOutput(child, ready);
      child.on('message', (report: ProcessReport) => {
        if (!report.ready) return reject(new SetupError(report.problem));
        this.opsUrl = report.opsUrl;
        return ready();
      });
      void exited.then((how) => {
        clearTimeout(timer);
        this.child = undefined;
        if (this.wanted) this.restartSoon(how, Date.now() - startedAt);
        fail(`stopped while starting (${how})`);
      });
    });
  }

  private followOutput(child: ChildProcess, onReady: () => void): void {
    for (const stream of [child.stdout, child.stderr]) {
      let lastLine = '';
      stream?.setEncoding('utf8').on('data', (text: string) => {
        this.log.append(text);
        if (this.spec.readyLine?.test(lastLine + text)) onReady();
        lastLine = text.slice(text.lastIndexOf('\n') + 1);
      });
    }
  }

  private restartSoon(how: string, ranMs: number): void {
    if (ranMs > STABLE_MS) this.restartMs = FIRST_RESTART_MS;
    this.restartTimer = setTimeout(() => {
      this.watcher.onNotice(
        `${this.spec.name} stopped (${how}); starting it again. See ${this.log.path}.`,
      );
      // If this attempt dies as well, its exit brings the next one.
      this.spawn().catch(() => undefined);
    }, this.restartMs);
    this.restartMs = Math.min(this.restartMs * 2, LONGEST_RESTART_MS);
  }
}

/** Where `setpriv` exists, the kernel stops the child when the launcher dies, even by `kill -9`. */
function tethered({ command, args, stopSignal = 'SIGTERM' }: ProcessSpec): [string, ...string[]] {
  const setpriv = findProgram('setpriv');
  const signal = stopSignal.replace('SIG', '');
  return setpriv ? [setpriv, '--pdeathsig', signal, command, ...args] : [command, ...args];
}
