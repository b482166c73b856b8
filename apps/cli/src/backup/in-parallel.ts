import { Readable } from 'node:stream';

const AT_ONCE = 8;

/** Works through files a few at a time, since each waits on a disk or a network. */
export async function inParallel<Item>(
  items: AsyncIterable<Item> | Iterable<Item>,
  work: (item: Item) => Promise<void>,
): Promise<void> {
  await Readable.from(items).forEach((item) => work(item as Item), { concurrency: AT_ONCE });
}
