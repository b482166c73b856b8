import { Readable } from 'node:stream';
import {
  type Arguments,
  gather,
  getTreeEntry,
  listTree,
  type Page,
  type TreeEntry,
} from '@playfield/contracts';
import { comparePaths, MASTER_XML, masterTextOf, masterXmlOf } from '@playfield/formats';
import type { FastifyReply } from 'fastify';
import type { Exchange } from '../routing/route';

export function entriesOf(
  { bus, caller }: Exchange,
  { cursor: start, ...filter }: Arguments<typeof listTree>,
  most?: number,
): Promise<Page<TreeEntry>> {
  return gather(
    (cursor) => bus.call(listTree, { ...filter, limit: 1_000, cursor }, caller),
    most,
    start,
  );
}

/** Sent a directory at a time, so that only the largest directory is ever in memory. */
export async function sendMasterIndex(
  exchange: Exchange,
  form: 'xml' | 'text',
): Promise<FastifyReply> {
  const { bus, caller, reply } = exchange;
  const { items } = await entriesOf(exchange, { kind: ['directory'] });
  const directories = items.sort((a, b) => comparePaths(a.path, b.path));

  async function* xml(): AsyncGenerator<string> {
    yield MASTER_XML.start;
    for (const directory of directories)
      yield masterXmlOf(
        directory,
        (await entriesOf(exchange, { directory: directory.path })).items,
      );
    yield MASTER_XML.end;
  }
  async function* text(): AsyncGenerator<string> {
    for (const { path } of directories) {
      const { index } = await bus.call(getTreeEntry, { path }, caller);
      if (index !== null) yield masterTextOf(path, index);
    }
  }
  return reply
    .type(`${form === 'xml' ? 'application/xml' : 'text/plain'}; charset=utf-8`)
    .send(Readable.from(form === 'xml' ? xml() : text(), { objectMode: false }));
}
