import { PlayfieldError } from '@playfield/sdk';
import { SetupError } from '@playfield/service';
import { SingleBar } from 'cli-progress';
import { printable } from './printing';

const INTERRUPTED = 130;

export interface Batch<Item> {
  readonly items: readonly Item[];
  readonly concurrency: number;
  nameOf(item: Item): string;
  /** Gives a word for how it went, by which the items are counted. */
  work(item: Item, say: (line: string) => void, index: number): Promise<string>;
}

/**
 * Works through items in parallel. One that fails is reported, and the rest go on. Ctrl-C lets
 * those under way end, so that the same command takes up the rest.
 */
export async function runBatch<Item>(batch: Batch<Item>): Promise<void> {
  const { items } = batch;
  const bar = new SingleBar({ format: '{bar} {value}/{total} · {eta_formatted} left' });
  const counts = new Map<string, number>();
  const above = (print: () => void): void => {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
    print();
  };
  let next = 0;
  let stop: Error | 'interrupted' | undefined;
  const interrupt = (): void => {
    if (stop) process.exit(INTERRUPTED);
    stop = 'interrupted';
    above(() => console.error('Finishing what is under way. Press Ctrl-C again to stop at once.'));
  };

  async function worker(): Promise<void> {
    while (!stop && next < items.length) {
      const index = next++;
      const item = items[index] as Item;
      const say = (line: string): void => above(() => console.log(line));
      const outcome = await batch.work(item, say, index).catch((error: Error) => {
        if (endsEverything(error)) stop = error;
        else above(() => console.error(printable(`${batch.nameOf(item)}: ${error.message}`)));
        return 'failed';
      });
      counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
      bar.increment();
    }
  }

  process.on('SIGINT', interrupt);
  bar.start(items.length, 0);
  await Promise.all(Array.from({ length: batch.concurrency }, worker));
  bar.stop();
  process.off('SIGINT', interrupt);

  if (stop instanceof Error) throw stop;
  const tally = [...counts].sort().map(([outcome, count]) => `${count} ${outcome}`);
  console.error(`${tally.join(', ') || 'Nothing to do'}.`);
  if (stop) console.error(`${items.length - next} left. Run the same command again to go on.`);
  if (stop || counts.has('failed')) process.exitCode = stop ? INTERRUPTED : 1;
}

/** What is wrong with the platform or the credentials would be wrong for every item. */
function endsEverything(error: Error): boolean {
  return error instanceof SetupError || (error instanceof PlayfieldError && error.status === 401);
}
