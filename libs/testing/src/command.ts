import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { cleanEnvironment } from './scratch';

export interface Outcome {
  readonly status: number | null;
  readonly out: string;
  readonly errors: string;
}

interface ProgramOptions extends Pick<SpawnOptions, 'env' | 'cwd'> {
  readonly input?: string;
}

/** Runs a program to its end. `env` is laid over the environment, less the platform's settings. */
export async function runProgram(
  [command = '', ...args]: string[],
  { env, cwd, input }: ProgramOptions = {},
): Promise<Outcome> {
  const child = spawn(command, args, {
    cwd,
    env: { ...cleanEnvironment(), ...env },
  });
  child.stdin.end(input);
  const [out, errors] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status: child.exitCode, out, errors };
}

/** Runs the built `playfield` command. */
export function runPlayfield(
  args: string[],
  env?: NodeJS.ProcessEnv,
  input?: string,
): Promise<Outcome> {
  return runProgram([process.execPath, resolve('dist/playfield.js'), ...args], { env, input });
}

/** Gives what a program printed, and fails with its words unless it succeeded. */
export async function outputOf(running: Promise<Outcome>): Promise<string> {
  const { status, out, errors } = await running;
  if (status !== 0) throw new Error(`The program ended with ${status}: ${errors || out}`);
  return out;
}
