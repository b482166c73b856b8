import { ByteReader } from '../../inspection/byte-reader';
import { legacyText } from '../../inspection/legacy-text';

const LAST_WITH_COMPACT_INDEXES = 178;

/** Adds the numbers and strings of Unreal's files, which depend on the version that wrote them. */
export class PackageReader extends ByteReader {
  version: number = 0;

  /** A compact index: a sign, six bits, and then seven bits a byte. */
  index(): number {
    if (this.version > LAST_WITH_COMPACT_INDEXES) return this.i32();
    const first = this.u8();
    let value = first & 0x3f;
    for (let scale = 64, more = first & 0x40; more; scale *= 128) {
      if (scale > 2 ** 27) this.fail('a number in it has no end');
      const byte = this.u8();
      value += (byte & 0x7f) * scale;
      more = byte & 0x80;
    }
    return first & 0x80 ? -value : value;
  }

  string(): string {
    const length = this.index();
    if (length >= 0) return untilNul(this.bytes(length));
    return (
      this.bytes(-2 * length)
        .toString('utf16le')
        .split('\0')[0] ?? ''
    ).toWellFormed();
  }

  nulTerminated(): string {
    const end = this.buffer.indexOf(0, this.position);
    return untilNul(this.bytes(end < 0 ? Infinity : end + 1 - this.position));
  }

  /** A reader of the next bytes alone, so that one object cannot run into another. */
  part(length: number): PackageReader {
    const part = new PackageReader(this.bytes(length), this.what);
    part.version = this.version;
    return part;
  }
}

export function untilNul(bytes: Buffer): string {
  const nul = bytes.indexOf(0);
  const end = nul < 0 ? bytes.length : nul;
  const text = bytes.toString('latin1', 0, end);
  return /[\x80-\xff]/.test(text) ? legacyText(bytes.subarray(0, end)) : text;
}
