import { type ChildProcess, fork } from 'node:child_process';
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DomainError, type ErrorCode } from '@playfield/contracts';
import type { Unpacked } from '../unpacking/unpack';
import { overLimit, UNPACK_LIMITS, type UnpackLimits } from '../unpacking/workspace';
import type { Inspected, Submission, Task } from './tasks';

const WASM_PAGES_PER_MIB = 16;

export interface Request {
  readonly kind: 'inspect' | 'unpack';
  readonly task: Task;
}

export type Answer =
  | { readonly unpacked: true }
  | { readonly result: Inspected | Unpacked }
  | { readonly code: ErrorCode; readonly message: string };

export interface InspectorOptions {
  /** By default `inspector.js` beside the running program. */
  readonly program?: string;
  /** Where files are unpacked; by default the system's temporary folder. */
  readonly folder?: string;
  readonly limits?: Partial<UnpackLimits>;
}

/**
 * Opens users' archives in child processes: as many as there are calls at once, each used again
 * until `close`. What a call gives lies in a folder of its own, which goes when `use` has ended.
 */
export class Inspector {
  private readonly children = new Set<ChildProcess>();
  private readonly idle = new Set<ChildProcess>();
  private readonly limits: UnpackLimits;

  constructor(private readonly options: InspectorOptions = {}) {
    this.limits = { ...UNPACK_LIMITS, ...options.limits };
  }

  inspect<Result>(
    submission: Submission,
    use: (inspected: Inspected) => Result | Promise<Result>,
    onUnpacked?: () => void,
  ): Promise<Result> {
    return this.run('inspect', submission, (result) => use(result as Inspected), onUnpacked);
  }

  unpack<Result>(
    submission: Submission,
    use: (unpacked: Unpacked) => Result | Promise<Result>,
  ): Promise<Result> {
    return this.run('unpack', submission, (result) => use(result as Unpacked));
  }

  /** Calls that are under way fail as `UNAVAILABLE`. */
  close(): void {
    for (const child of this.children) this.end(child);
  }

  private async run<Result>(
    kind: Request['kind'],
    submission: Submission,
    use: (result: unknown) => Result | Promise<Result>,
    onUnpacked?: () => void,
  ): Promise<Result> {
    const { folder = tmpdir() } = this.options;
    await mkdir(folder, { recursive: true });
    const scratch = await mkdtemp(join(folder, 'playfield-unpack-'));
    try {
      const task = { submission, scratch, limits: this.limits };
      return await use(await this.ask({ kind, task }, onUnpacked));
    } finally {
      await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
    }
  }

  private ask(request: Request, onUnpacked?: () => void): Promise<unknown> {
    const [child = this.start()] = this.idle;
    this.idle.delete(child);
    const { seconds, memoryMib } = this.limits;
    return new Promise((resolve, reject) => {
      let cause: DomainError | undefined;
      const timer = setTimeout(() => {
        cause = overLimit(`It takes over ${seconds} seconds to unpack and inspect.`);
        this.end(child);
      }, seconds * 1_000);
      const settle = (): void => {
        clearTimeout(timer);
        child.off('message', onAnswer).off('close', onClose);
      };
      const onAnswer = (answer: Answer): void => {
        if ('unpacked' in answer) return onUnpacked?.();
        settle();
        if (this.children.has(child)) this.idle.add(child);
        if ('result' in answer) resolve(answer.result);
        else reject(new DomainError(answer.code, answer.message));
      };
      const onClose = (_: unknown, signal: string | null): void => {
        settle();
        // V8 aborts when its heap is full.
        if (signal === 'SIGABRT' || signal === 'SIGTRAP')
          cause ??= overLimit(`It takes over ${memoryMib} MiB of memory to inspect.`);
        reject(
          cause ?? new DomainError('UNAVAILABLE', 'The process that inspected it was stopped.'),
        );
      };
      child.on('message', onAnswer).on('close', onClose).send(request);
    });
  }

  private start(): ChildProcess {
    const { memoryMib } = this.limits;
    const child = fork(this.options.program ?? join(__dirname, 'inspector.js'), {
      execArgv: [
        `--max-old-space-size=${memoryMib}`,
        `--wasm-max-mem-pages=${memoryMib * WASM_PAGES_PER_MIB}`,
      ],
      // It gets no secrets. A zip's dates have no zone, and must read alike on every machine.
      env: { TZ: 'UTC', MALLOC_ARENA_MAX: '2' },
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    this.children.add(child);
    return child.on('error', () => this.end(child)).on('exit', () => this.end(child));
  }

  private end(child: ChildProcess): void {
    this.children.delete(child);
    this.idle.delete(child);
    child.kill('SIGKILL');
  }
}
