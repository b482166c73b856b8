import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import type { SevenZipModuleOptions } from '7z-wasm';
import { safeName } from '../archive/slugs';
import { baseName } from '../inspection/game-rules';
import type { Member, Sink, Stored, Workspace } from './workspace';

/** Long, since in a path of 16 bytes or fewer Emscripten lets a byte that is not UTF-8 eat the next. */
const OUT = '/all-that-comes-out/';
const MAX_COMPLAINTS = 1_000;
/** A password of our own keeps it from asking for one. Programs are not taken apart. */
const OPTIONS = ['x', '-y', '-aou', '-pnone', '-bd', '-bso0', '-stxPE', `-o${OUT}`];
const UNWRITABLE = /^ERROR: (Cannot (open output|create|set|delete|rename)|Dangerous|.*link)/i;

/** The parts of Emscripten's file system in memory that are replaced here. */
type Transfer = (
  stream: unknown,
  heap: Uint8Array,
  at: number,
  length: number,
  position: number,
) => number;
interface Node {
  mode: number;
  mtime: number;
  usedBytes: number;
  stream_ops: { read?: Transfer; write?: Transfer; close?: () => void };
}
interface MemoryFiles {
  mknod(path: string, mode: number, device: number): Node;
  isFile(mode: number): boolean;
  getPath(node: Node): string;
}

interface Wasm {
  compile(bytes: Buffer): Promise<unknown>;
  Instance: new (module: unknown, imports: unknown) => unknown;
}
const wasm = (globalThis as unknown as { WebAssembly: Wasm }).WebAssembly;
let compiled: Promise<unknown> | undefined;

export interface Extraction {
  /** Those that came out whole. */
  readonly members: Member[];
  /** Entries that cannot be files, such as one below a link. */
  readonly skipped: string[];
  /** The rest of a sentence about the archive, if it is not whole. */
  readonly fault?: string;
}

export const NOT_AN_ARCHIVE = 'is not an archive that can be read, or is cut short';

/**
 * Runs 7-Zip as WebAssembly. It sees only a file system in memory, whose one input is read from
 * the archive and whose outputs go to the workspace, so it cannot reach a real path.
 */
export async function extractWith7z(archive: Member, workspace: Workspace): Promise<Extraction> {
  const complaints: string[] = [];
  const sevenZip = await instantiate((line) => {
    if (line.trim() && complaints.length < MAX_COMPLAINTS) complaints.push(line.trim());
  });
  const files = sevenZip.FS as unknown as MemoryFiles;
  const input = `/in.${safeName(baseName(archive.path)).replace(/[^\w.-]/g, '_')}`;
  const descriptor = openSync(archive.location, 'r');
  const source = files.mknod(input, 0o100444, 0);
  source.usedBytes = archive.size;
  source.stream_ops = {
    ...source.stream_ops,
    read: (_, heap, at, length, position) => readSync(descriptor, heap, at, length, position),
  };
  const output = captureOutput(files, workspace);

  const [startedAt, exitCode] = [Date.now(), process.exitCode];
  let status: unknown;
  try {
    status = sevenZip.callMain([...OPTIONS, input]);
  } catch (error) {
    // What is not an `Error` is an exception of its C++, as for a wrong password.
    status = error;
  } finally {
    closeSync(descriptor);
    process.exitCode = exitCode;
  }
  if (output.failure) throw output.failure;

  const errors = complaints.filter((line) => !UNWRITABLE.test(line));
  const members = [...output.finished].flatMap(([node, stored]) => {
    const path = files.getPath(node).slice(OUT.length).toWellFormed();
    if (errors.some((line) => line.endsWith(` : ${path}`))) return [];
    // A file whose archive gives no date keeps the moment at which it was made.
    const isDated = Math.abs(node.mtime) < startedAt - 1_000;
    const modified = isDated ? new Date(node.mtime) : archive.modified;
    // What gzip and its kind hold has no name but the archive's, less its last extension.
    const isNameless = input.startsWith(`/${path.replace(/\.tar$/, '')}`) && path.startsWith('in.');
    return [{ ...stored, modified, path: isNameless ? innerName(archive.path, path) : path }];
  });
  const skipped = complaints.filter((line) => UNWRITABLE.test(line));
  const isWhole = status === 0 || status === 1 || (skipped.length > 0 && errors.length === 0);
  return {
    members,
    skipped: skipped.map((line) => line.slice(line.indexOf(OUT) + OUT.length)),
    fault: isWhole ? undefined : faultOf(errors.join('\n')),
  };
}

async function instantiate(
  printErr: (line: string) => void,
): ReturnType<typeof import('7z-wasm').default> {
  const { default: create } = await import('7z-wasm');
  const module = await (compiled ??= wasm.compile(
    readFileSync(require.resolve('7z-wasm/7zz.wasm')),
  ));
  return create({
    print: () => undefined,
    printErr,
    stdin: () => null,
    instantiateWasm: (imports: unknown, done: (instance: unknown, module: unknown) => void) =>
      done(new wasm.Instance(module, imports), module),
  } as unknown as SevenZipModuleOptions);
}

interface Output {
  readonly finished: Map<Node, Stored>;
  /** An error of ours, which 7-Zip's own handlers must not turn into a complaint. */
  failure?: Error;
}

function captureOutput(files: MemoryFiles, workspace: Workspace): Output {
  const output: Output = { finished: new Map() };
  const guarded = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      throw (output.failure ??= error as Error);
    }
  };
  const mknod = files.mknod.bind(files);
  files.mknod = (path, mode, device) => {
    const node = mknod(path, mode, device);
    if (!files.isFile(mode)) {
      guarded(() => workspace.countEntry());
      return node;
    }
    let sink: Sink | undefined = guarded(() => workspace.create());
    node.stream_ops = {
      ...node.stream_ops,
      read: () => 0,
      write: (_, heap, at, length) => {
        guarded(() => sink?.write(heap.subarray(at, at + length)));
        node.usedBytes += length;
        return length;
      },
      close: () => {
        if (sink) output.finished.set(node, sink.close());
        sink = undefined;
      },
    };
    return node;
  };
  return output;
}

function innerName(archivePath: string, given: string): string {
  const stem = baseName(archivePath).replace(/(\.tar)?\.\w+$/i, '');
  return given.endsWith('.tar') ? `${stem}.tar` : stem;
}

function faultOf(errors: string): string {
  if (/password|encrypted/i.test(errors)) return 'has a password';
  if (/allocate|memory/i.test(errors)) return 'needs more memory to unpack than is allowed';
  if (/Unexpected end/i.test(errors)) return 'is cut short';
  if (/open (the )?file as|is not archive/i.test(errors)) return NOT_AN_ARCHIVE;
  if (/Unsupported/i.test(errors)) return 'is packed by a method that is not supported';
  return errors ? 'is damaged or cut short' : 'is damaged or cut short, or has a password';
}
