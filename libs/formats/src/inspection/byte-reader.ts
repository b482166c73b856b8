import { damaged } from './damage';

/** Reads little-endian numbers, and fails clearly rather than past the end. */
export class ByteReader {
  position: number = 0;

  /** `what` starts the sentence of an error, as in `DM-Deck.unr`. */
  constructor(
    protected readonly buffer: Buffer,
    readonly what: string,
  ) {}

  get remaining(): number {
    return this.buffer.length - this.position;
  }

  fail(reason: string): never {
    throw damaged(`${this.what} is damaged: ${reason}.`);
  }

  seek(position: number): this {
    this.position = 0;
    this.skip(position);
    return this;
  }

  /** Gives the position that it skipped from. */
  skip(length: number): number {
    if (length < 0) this.fail('it holds a negative size');
    if (length > this.remaining) throw damaged(`${this.what} is cut short or damaged.`);
    return (this.position += length) - length;
  }

  bytes(length: number): Buffer {
    return this.buffer.subarray(this.skip(length), this.position);
  }

  u8(): number {
    return this.buffer.readUInt8(this.skip(1));
  }

  u16(): number {
    return this.buffer.readUInt16LE(this.skip(2));
  }

  u32(): number {
    return this.buffer.readUInt32LE(this.skip(4));
  }

  i32(): number {
    return this.buffer.readInt32LE(this.skip(4));
  }

  /** An item takes a byte at least, so a count that lies fails before anything is allocated. */
  list<Item>(count: number, read: () => Item): Item[] {
    if (count < 0 || count > this.remaining) throw damaged(`${this.what} is cut short or damaged.`);
    const items: Item[] = [];
    while (items.length < count) items.push(read());
    return items;
  }
}
