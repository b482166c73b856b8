import { decodeIndex } from '../file-tree/index-file';
import { broken } from './refusal';

export const MAX_MANIFESTO_BYTES = 10_240;
export const CURRENT_LOADER = 5;

const ARGUMENT_COUNTS = new Map([
  [0, 3],
  [1, 1],
  [2, 1],
  [3, 5],
  [4, 2],
  [5, 5],
  [6, 4],
  [10, 4],
  [99, 0],
]);

export interface Manifesto {
  /** With single spaces, no empty lines, and CRLF. */
  readonly text: string;
  readonly loader: number;
}

export function readManifesto(bytes: Buffer): Manifesto {
  const commands = textOf(bytes)
    .split('\n')
    .flatMap((line, index) => (line.trim() ? [readCommand(line, index + 1)] : []));
  const [start, end] = [0, 99].map((number) => commands.find(([first]) => first === number));
  if (!start || !end) {
    const missing = start ? '99, which ends it' : '0, which names its base track and loader';
    throw broken('manifesto-required', `The manifesto must have the command ${missing}.`);
  }
  const text = commands.map((command) => `${command.join(' ')}\r\n`).join('');
  if (text.length > MAX_MANIFESTO_BYTES)
    throw broken('file-size', `With CRLF, the manifesto is over ${MAX_MANIFESTO_BYTES} bytes.`);
  return { text, loader: start[3] ?? 0 };
}

function textOf(bytes: Buffer): string {
  try {
    return decodeIndex(bytes);
  } catch {
    throw broken('manifesto-command', 'The manifesto must be text.');
  }
}

function readCommand(line: string, number: number): number[] {
  const words = line.trim().split(/\s+/);
  const refuse = (fault: string): Error =>
    broken('manifesto-command', `Line ${number} of the manifesto ${fault}.`);
  const odd = words.find((word) => !/^-?\d{1,9}$/.test(word));
  if (odd) throw refuse(`must hold whole numbers only, not "${odd.slice(0, 20).toWellFormed()}"`);
  const [command = 0, ...values] = words.map(Number);
  const count = ARGUMENT_COUNTS.get(command);
  if (count === undefined) throw refuse(`has the unknown command ${command}`);
  if (values.length !== count)
    throw refuse(`gives the command ${command} ${values.length} arguments, and it takes ${count}`);
  return [command, ...values];
}
