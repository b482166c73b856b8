import { Readable } from 'node:stream';
import {
  type Arguments,
  DIRECTORIES_PER_CALL,
  gather,
  listTree,
  listTreeFiles,
  listTreeIndexes,
  type Page,
  type TreeEntry,
} from '@playfield/contracts';
import { comparePaths, MASTER_XML, masterTextOf, masterXmlOf, parentOf } from '@playfield/formats';
import type { FastifyReply } from 'fastify';
import type { Exchange } from '../routing/route';

const ENTRIES_PER_CALL = 1_000;

export function entriesOf(
  { bus, caller }: Exchange,
  { cursor: start, ...filter }: Arguments<typeof listTree>,
  most?: number,
): Promise<Page<TreeEntry>> {
  return gather(
    (cursor) => bus.call(listTree, { ...filter, limit: ENTRIES_PER_CALL, cursor }, caller),
    most,
    start,
  );
}

/** Sent in parts, so that no more files are in memory than one page or one directory holds. */
export async function sendMasterIndex(
  exchange: Exchange,
  form: 'xml' | 'text',
): Promise<FastifyReply> {
  const { items } = await entriesOf(exchange, { kind: ['directory'] });
  const runs = inRuns(items.sort((a, b) => comparePaths(a.path, b.path)));
  const parts = form === 'xml' ? xml(exchange, runs) : text(exchange, runs);
  return exchange.reply
    .type(`${form === 'xml' ? 'application/xml' : 'text/plain'}; charset=utf-8`)
    .send(Readable.from(parts, { objectMode: false }));
}

/** Groups neighbours whose files fit one page together. */
function inRuns(directories: TreeEntry[]): TreeEntry[][] {
  const runs: TreeEntry[][] = [];
  let room = 0;
  for (const directory of directories) {
    const files = directory.counts?.files ?? 0;
    const run = runs.at(-1);
    if (run && run.length < DIRECTORIES_PER_CALL && files <= room) run.push(directory);
    else {
      runs.push([directory]);
      room = ENTRIES_PER_CALL;
    }
    room -= files;
  }
  return runs;
}

async function* xml({ bus, caller }: Exchange, runs: TreeEntry[][]): AsyncGenerator<string> {
  yield MASTER_XML.start;
  for (const run of runs) {
    const files = new Map<string, TreeEntry[]>(run.map(({ path }) => [path, []]));
    const wanted = { directories: [...files.keys()], limit: ENTRIES_PER_CALL };
    const found = await gather((cursor) => bus.call(listTreeFiles, { ...wanted, cursor }, caller));
    for (const file of found.items) files.get(parentOf(file.path))?.push(file);
    for (const directory of run) yield masterXmlOf(directory, files.get(directory.path) ?? []);
  }
  yield MASTER_XML.end;
}

async function* text({ bus, caller }: Exchange, runs: TreeEntry[][]): AsyncGenerator<string> {
  for (const run of runs) {
    const directories = run.map(({ path }) => path);
    let cursor: string | undefined;
    do {
      const page = await bus.call(listTreeIndexes, { directories, cursor }, caller);
      for (const { path, index } of page.items) yield masterTextOf(path, index);
      cursor = page.next_cursor ?? undefined;
    } while (cursor);
  }
}
