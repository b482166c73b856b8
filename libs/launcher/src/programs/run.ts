import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { basename } from 'node:path';

interface RunOptions extends Pick<SpawnOptions, 'cwd' | 'env' | 'uid' | 'gid'> {
  readonly input?: string;
  /** An open file that the program gets as its descriptor 3. */
  readonly file?: number;
}

/** Runs a program to its end and gives its output, or fails with its last words. */
export async function run(
  command: string,
  args: string[],
  { input, file, ...options }: RunOptions = {},
): Promise<string> {
  const child = spawn(command, args, {
    ...options,
    stdio: ['pipe', 'pipe', 'pipe', file ?? 'ignore'],
  });
  let output = '';
  let errors = '';
  child.stdout?.setEncoding('utf8').on('data', (text: string) => (output += text));
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (errors += text));
  child.stdin?.on('error', () => undefined).end(input);
  const [status] = (await once(child, 'close')) as [number | null];
  if (status === 0) return output;
  throw new Error(`${basename(command)}: ${(errors || output).trim().split('\n').at(-1)}`);
}
