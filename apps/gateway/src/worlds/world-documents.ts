import { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import {
  beginWorldExport,
  beginWorldImport,
  type Caller,
  commitWorldImport,
  endWorldTransfer,
  type Input,
  type ItemKind,
  itemKind,
  readWorldBatch,
  stageWorldBatch,
  type World,
} from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import { readDocument } from './read-document';

/** A world, and whether to set its `CONFIGURABLE` attributes on the way. */
type Loading = Input<typeof beginWorldExport>;

/** Carries whole worlds between HTTP and the game service, a batch at a time. */
@Injectable()
export class WorldDocuments {
  constructor(private readonly bus: Bus) {}

  async import(
    { id, configure }: Loading,
    source: AsyncIterable<Buffer>,
    caller: Caller,
  ): Promise<World> {
    const { transfer_id } = await this.bus.call(beginWorldImport, { id }, caller);
    try {
      let number = 0;
      for await (const [kind, items] of readDocument(source)) {
        await this.bus.call(
          stageWorldBatch,
          { transfer_id, number: number++, kind, items },
          caller,
        );
      }
      return await this.bus.call(
        commitWorldImport,
        { id, transfer_id, batches: number, configure },
        caller,
      );
    } finally {
      await this.end(transfer_id, caller);
    }
  }

  /** The body must be read or destroyed, which ends the transfer. */
  async export(loading: Loading, caller: Caller): Promise<{ version: number; body: Readable }> {
    const { transfer_id, version, kinds } = await this.bus.call(beginWorldExport, loading, caller);
    const body = Readable.from(this.texts(transfer_id, kinds, caller), { objectMode: false });
    return { version, body: body.once('close', () => void this.end(transfer_id, caller)) };
  }

  private async *texts(
    transfer_id: string,
    kinds: ItemKind[],
    caller: Caller,
  ): AsyncGenerator<string> {
    for (const [place, kind] of itemKind.options.entries()) {
      yield `${place === 0 ? '{' : '],'}"${kind}":[`;
      for (let number = kinds.indexOf(kind); kinds[number] === kind; number++) {
        const { items } = await this.bus.call(readWorldBatch, { transfer_id, number }, caller);
        yield kinds[number - 1] === kind ? `,${items}` : items;
      }
    }
    yield ']}';
  }

  /** If this fails, the transfer expires. */
  private async end(transfer_id: string, caller: Caller): Promise<void> {
    await this.bus.call(endWorldTransfer, { transfer_id }, caller).catch(() => undefined);
  }
}
