import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DataFolder } from '../data-folder';
import { LogFile } from './log-file';
import { identify, isRunning, type ProcessIdentity } from './process-identity';
import { type ProcessSpec, Supervised } from './supervised';

const RECORD = 'processes.json';
const LEFTOVER_GRACE_MS = 10_000;

/** The order of stopping. */
export const TIER = { clients: 0, gateway: 1, services: 2, stores: 3 } as const;

interface Recorded extends ProcessIdentity {
  readonly name: string;
  readonly signal: NodeJS.Signals;
}

/** All of a launcher's children, with a record on disk for the launcher that comes after it. */
export class Supervisor {
  private readonly children = new Map<string, Supervised>();
  private stopping = false;

  constructor(
    private readonly data: DataFolder,
    private readonly onNotice: (message: string) => void,
  ) {}

  /** Stops what a killed launcher left running, so that its stores' files are free. */
  async stopLeftovers(): Promise<void> {
    const leftovers = this.data.readJson<Recorded[]>(RECORD) ?? [];
    const deadline = Date.now() + LEFTOVER_GRACE_MS;
    for (const leftover of leftovers) send(leftover, leftover.signal);
    while (leftovers.some(isRunning)) {
      if (Date.now() > deadline) for (const leftover of leftovers) send(leftover, 'SIGKILL');
      await sleep(25);
    }
  }

  /** Resolves once the process is ready. */
  async run(spec: ProcessSpec): Promise<Supervised> {
    if (this.stopping) throw new Error('The launcher is stopping.');
    const log = new LogFile(join(this.data.folder('logs'), `${spec.name}.log`));
    const child = new Supervised(spec, log, {
      onSpawn: () => this.record(),
      onNotice: this.onNotice,
    });
    this.children.set(spec.name, child);
    await child.start();
    return child;
  }

  get(name: string): Supervised {
    const child = this.children.get(name);
    if (!child) throw new Error(`No process is named ${name}.`);
    return child;
  }

  all(): Supervised[] {
    return [...this.children.values()];
  }

  async stopAll(): Promise<void> {
    this.stopping = true;
    for (const tier of Object.values(TIER)) {
      const children = this.all().filter(({ spec }) => spec.tier === tier);
      await Promise.all(children.map((child) => child.stop()));
    }
  }

  private record(): void {
    const running = this.all().flatMap(({ pid, spec }) => {
      const identity = pid === undefined ? undefined : identify(pid);
      return identity ? { ...identity, name: spec.name, signal: spec.stopSignal ?? 'SIGTERM' } : [];
    });
    try {
      this.data.write(RECORD, JSON.stringify(running));
    } catch (error) {
      this.onNotice(`The record of processes cannot be written: ${(error as Error).message}`);
    }
  }
}

function send(leftover: ProcessIdentity, signal: NodeJS.Signals): void {
  try {
    if (isRunning(leftover)) process.kill(leftover.pid, signal);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
}
