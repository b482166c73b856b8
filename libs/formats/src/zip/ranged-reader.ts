import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import yauzl from 'yauzl';

const BLOCK_BYTES = 256 * 1024;

/** Bytes that lie elsewhere, and can be fetched a part at a time. */
export interface RangedBytes {
  readonly size: number;
  /** From `start`, up to but without `end`. */
  read(start: number, end: number): Promise<Readable>;
}

/** Reads ahead, since a zip's directory is read in two small steps for each entry. */
export class RangedReader extends yauzl.RandomAccessReader {
  private block = { start: 0, bytes: Buffer.alloc(0) };

  constructor(private readonly source: RangedBytes) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.chunks(start, Math.min(end, this.source.size)), {
      objectMode: false,
    });
  }

  private async *chunks(start: number, end: number): AsyncGenerator<Buffer, void> {
    if (start >= end) return;
    if (end - start > BLOCK_BYTES)
      return yield* (await this.source.read(start, end)) as AsyncIterable<Buffer, void>;
    if (start < this.block.start || end > this.block.start + this.block.bytes.length) {
      const ahead = Math.min(start + BLOCK_BYTES, this.source.size);
      this.block = { start, bytes: await buffer(await this.source.read(start, ahead)) };
    }
    yield this.block.bytes.subarray(start - this.block.start, end - this.block.start);
  }
}
