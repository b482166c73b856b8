import type { ByteReader } from '../../inspection/byte-reader';

const END_DISTANCE = 0x4000;

/** Decompresses LZO1X, in which UT3 stores its packages, into exactly `size` bytes. */
export function unLzo(input: ByteReader, size: number): Buffer {
  const output = Buffer.alloc(size);
  let written = 0;

  const room = (length: number): void => {
    if (written + length > size) input.fail('a compressed block is longer than it says');
  };
  const literals = (length: number): void => {
    room(length);
    written += input.bytes(length).copy(output, written);
  };
  /** A length of zero goes on in the next bytes. */
  const lengthIn = (code: number, mask: number): number => {
    if (code & mask) return code & mask;
    let length = mask;
    for (let byte = input.u8(); ; byte = input.u8()) {
      if (byte) return length + byte;
      length += 255;
    }
  };

  // What a code below 16 means depends on how many literals came just before it.
  let before = 0;
  let code = input.u8();
  if (code > 17) {
    literals((before = code - 17));
    code = input.u8();
  }
  for (; ; code = input.u8()) {
    if (code < 16 && before === 0) {
      literals((before = lengthIn(code, 15) + 3));
      continue;
    }
    let length: number;
    let distance: number;
    let tail = code;
    if (code >= 64) {
      length = (code >> 5) + 1;
      distance = (input.u8() << 3) + ((code >> 2) & 7) + 1;
    } else if (code >= 16) {
      length = lengthIn(code, code >= 32 ? 31 : 7) + 2;
      tail = input.u16();
      distance = (tail >> 2) + (code >= 32 ? 1 : END_DISTANCE + ((code & 8) << 11));
      if (code < 32 && distance === END_DISTANCE) break;
    } else {
      length = before < 4 ? 2 : 3;
      distance = (input.u8() << 2) + (code >> 2) + (before < 4 ? 1 : 2_049);
    }
    room(length);
    if (distance > written) input.fail('a compressed block points before its start');
    for (; length > 0; length--, written++) output[written] = output[written - distance] ?? 0;
    literals((before = tail & 3));
  }
  if (written < size) input.fail('a compressed block is shorter than it says');
  return output;
}
