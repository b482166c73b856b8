import { DomainError } from '@playfield/contracts';

const CLEAR = 256;
const FIRST_WIDTH = 9;
const MAX_CODES = 1 << 16;

/** Undoes Unix `compress`, the LZW of `.Z` files. */
export async function* uncompress(input: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let pending = Buffer.alloc(0);
  let decoder: Decoder | undefined;
  for await (const chunk of input) {
    pending = Buffer.concat([pending, chunk]);
    if (!decoder && pending.length < 3) continue;
    if (!decoder) [decoder, pending] = [new Decoder(pending.readUInt8(2)), pending.subarray(3)];
    while (pending.length >= decoder.width) {
      const group = pending.subarray(0, decoder.width);
      pending = pending.subarray(decoder.width);
      decoder.read(group);
      if (decoder.size >= MAX_CODES) yield decoder.take();
    }
  }
  decoder?.read(pending);
  if (decoder) yield decoder.take();
}

class Decoder {
  /** Codes come in groups of eight, so this is also a group's length in bytes. */
  width = FIRST_WIDTH;
  size = 0;
  private readonly maxWidth: number;
  private readonly firstFree: number;
  private readonly prefixes = new Uint16Array(MAX_CODES);
  private readonly suffixes = new Uint8Array(MAX_CODES);
  private readonly word = Buffer.alloc(MAX_CODES);
  private readonly output = Buffer.alloc(9 * MAX_CODES);
  private free: number;
  private previous = -1;
  private initial = 0;

  constructor(flags: number) {
    this.maxWidth = flags & 0x1f;
    this.free = this.firstFree = flags & 0x80 ? CLEAR + 1 : CLEAR;
    if (this.maxWidth < FIRST_WIDTH || this.maxWidth > 16) throw damaged();
  }

  /** When the width changes, the rest of the group is padding. */
  read(group: Buffer): void {
    const { width } = this;
    for (let bit = 0; bit + width <= group.length * 8; bit += width) {
      const start = bit >> 3;
      const bits = group.readUIntLE(start, Math.min(3, group.length - start));
      const code = (bits >> (bit & 7)) & ((1 << width) - 1);
      if (code === CLEAR && this.firstFree > CLEAR) {
        [this.width, this.free, this.previous] = [FIRST_WIDTH, this.firstFree, -1];
        return;
      }
      this.expand(code);
      if (this.free >= 1 << width && width < this.maxWidth) return void this.width++;
    }
  }

  take(): Buffer {
    const bytes = Buffer.from(this.output.subarray(0, this.size));
    this.size = 0;
    return bytes;
  }

  private expand(code: number): void {
    if (code > (this.previous < 0 ? CLEAR - 1 : this.free)) throw damaged();
    let start = MAX_CODES;
    let step = code;
    if (code === this.free) [this.word[--start], step] = [this.initial, this.previous];
    for (; step >= CLEAR; step = this.prefixes[step] ?? 0)
      this.word[--start] = this.suffixes[step] ?? 0;
    this.word[--start] = this.initial = step;
    this.size += this.word.copy(this.output, this.size, start);
    if (this.previous >= 0 && this.free < 1 << this.maxWidth) {
      this.prefixes[this.free] = this.previous;
      this.suffixes[this.free++] = this.initial;
    }
    this.previous = code;
  }
}

function damaged(): DomainError {
  return new DomainError('INVALID_INPUT', 'The .Z file is damaged.');
}
