import { writeFile } from 'node:fs/promises';
import { gather, treeKind } from '@playfield/contracts';
import type { Client, Schema } from '@playfield/sdk';
import { writeWhole } from '../archive/disk';
import { hashFile } from '../content/hash-file';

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
export function saveChecked(
  bytes: AsyncIterable<Uint8Array>,
  target: string,
  sha256?: string | null,
): Promise<void> {
  return writeWhole(target, async (partial) => {
    await writeFile(partial, bytes);
    if (sha256 && (await hashFile(partial)) !== sha256)
      throw new Error('Its bytes do not match its hash. Try again.');
  });
}
