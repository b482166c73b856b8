import { createHash, randomUUID } from 'node:crypto';
import { rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { gather, treeKind } from '@playfield/contracts';
import type { Client, Schema } from '@playfield/sdk';

const AT_ONCE = 4;

export async function wholeTree(api: Client): Promise<Schema<'TreeEntry'>[]> {
  return (await gather((cursor) => api.tree.list({ kind: treeKind.options, limit: 1_000, cursor })))
    .items;
}

/** The first failure ends it. A terminal is shown how far it is. */
export async function eachInParallel<Item>(
  items: readonly Item[],
  noun: string,
  work: (item: Item) => Promise<unknown>,
): Promise<void> {
  const queue = items.values();
  let done = 0;
  async function worker(): Promise<void> {
    for (const item of queue) {
      await work(item);
      if (process.stderr.isTTY) process.stderr.write(`\r${++done} of ${items.length} ${noun}`);
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, worker));
  if (done > 0) process.stderr.write('\r\x1b[K');
}

/** The file appears whole or not at all. */
export async function saveChecked(
  { body }: Response,
  target: string,
  sha256: string | null,
  maxBytes: number = Infinity,
): Promise<void> {
  const partial = join(dirname(target), `.${randomUUID()}.part`);
  const hash = createHash('sha256');
  let size = 0;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
      if ((size += chunk.length) > maxBytes) throw new Error(`It is over ${maxBytes} bytes.`);
      hash.update(chunk);
      yield chunk;
    }
  }
  try {
    await writeFile(partial, chunks());
    if (sha256 && hash.digest('hex') !== sha256)
      throw new Error('Its bytes do not match its hash. Try again.');
    await rename(partial, target);
  } finally {
    await rm(partial, { force: true });
  }
}
