import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UNPACK_LIMITS } from '../unpacking/workspace';
import { identify } from './identify';
import { inspectTask } from './tasks';

type Task = Parameters<typeof inspectTask>[0];
type Submission = Task['submission'];

/** Each test file removes it when it ends. */
export const scratch = mkdtempSync(join(tmpdir(), 'playfield-test-'));

export const VOICE = 'Name=Talk.Gruff,Class=Class,MetaClass=Botpack.VoiceMale,Description="Gruff"';

export function manifest(...objects: string[]): string {
  return `[Public]\r\n${objects.map((one) => `Object=(${one})\r\n`).join('')}`;
}

export async function submit(
  path: string,
  bytes: Buffer,
  more: Partial<Submission> = {},
): Promise<Submission> {
  const location = join(scratch, randomUUID());
  writeFileSync(location, bytes);
  return { ...(await identify(location)), path, ...more };
}

export async function inspect(
  name: string,
  bytes: Buffer,
  more: Partial<Submission> = {},
  limits: Partial<Task['limits']> = {},
): ReturnType<typeof inspectTask> {
  const folder = join(scratch, randomUUID());
  mkdirSync(folder);
  const submission = await submit(name, bytes, more);
  return inspectTask({ submission, scratch: folder, limits: { ...UNPACK_LIMITS, ...limits } });
}

/** Entries are `[name, bytes]`, or `[name, null, target]` for a link. */
export function tarOf(...entries: [string, string | Buffer | null, string?][]): Buffer {
  const blocks = entries.flatMap(([name, bytes, target]) => {
    const size = bytes?.length ?? 0;
    const header = Buffer.alloc(512);
    const fields = {
      0: name,
      100: '0000644',
      124: size.toString(8).padStart(11, '0'),
      136: '07074465400',
      148: ' '.repeat(8),
      156: target ? `2${target}` : '0',
      257: 'ustar  ',
    };
    for (const [at, text] of Object.entries(fields)) header.write(text, Number(at), 'latin1');
    header.write(
      `${header
        .reduce((sum, byte) => sum + byte)
        .toString(8)
        .padStart(6, '0')}\0`,
      148,
    );
    return [header, Buffer.from(bytes ?? ''), Buffer.alloc(-size & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}
