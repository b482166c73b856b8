import { ByteReader } from './byte-reader';
import type { Pixels } from './game-rules';

const FILE_HEADER_BYTES = 14;
const UNCOMPRESSED = 0;
const BIT_FIELDS = 3;

/** Reads the BMP files that the games save as screenshots, which libvips cannot. */
export function readBitmap(bytes: Buffer, name: string): Pixels {
  const reader = new ByteReader(bytes, name).seek(10);
  const [start, headerSize, width, signedHeight] = [
    reader.u32(),
    reader.u32(),
    reader.i32(),
    reader.i32(),
  ];
  const depth = reader.seek(28).u16();
  const compression = reader.u32();
  const height = Math.abs(signedHeight);
  const isPlain = compression === UNCOMPRESSED || (compression === BIT_FIELDS && depth === 32);
  if (!isPlain || ![8, 24, 32].includes(depth) || width < 1 || height < 1)
    reader.fail('it is no uncompressed bitmap of 8, 24 or 32 bits');

  const step = depth / 8;
  const stride = Math.ceil((width * step) / 4) * 4;
  reader.seek(start).skip(stride * height);
  const rgb = Buffer.alloc(width * height * 3);
  for (let y = 0, out = 0; y < height; y++) {
    const row = start + stride * (signedHeight < 0 ? y : height - 1 - y);
    for (let x = 0; x < width; x++) {
      const at = row + x * step;
      const blue = depth === 8 ? FILE_HEADER_BYTES + headerSize + 4 * (bytes[at] ?? 0) : at;
      for (let channel = 2; channel >= 0; channel--) rgb[out++] = bytes[blue + channel] ?? 0;
    }
  }
  return { width, height, rgb };
}
