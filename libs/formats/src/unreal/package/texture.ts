import { damaged } from '../../inspection/damage';
import type { Pixels } from '../../inspection/game-rules';
import { decodeDxt } from './dxt';
import { Properties } from './properties';
import type { Export, UnrealPackage } from './unreal-package';

const FORMAT = { paletted: 0, dxt1: 3, bgra: 5, dxt3: 7, dxt5: 8 };
const MAX_SIDE = 8_192;

/** The largest mip of a texture of engine 1 or 2, drawn opaque. */
export function readTexture(owner: UnrealPackage, texture: Export): Pixels {
  const body = owner.body(texture);
  const properties = new Properties(owner, body);
  if (body.index() < 1) body.fail(`the texture "${texture.name}" is empty`);
  if (owner.version >= 63) body.skip(4);
  const mip = body.part(body.index());
  const [width, height] = [body.i32(), body.i32()];
  if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE)
    body.fail(`the texture "${texture.name}" claims to be ${width} by ${height}`);

  const count = width * height;
  const format = properties.number('Format') ?? FORMAT.paletted;
  if (format === FORMAT.dxt1 || format === FORMAT.dxt3 || format === FORMAT.dxt5) {
    const blockBytes = format === FORMAT.dxt1 ? 8 : 16;
    const blocks = mip.bytes(Math.ceil(width / 4) * Math.ceil(height / 4) * blockBytes);
    return { width, height, rgb: decodeDxt(blocks, width, height, blockBytes) };
  }
  if (format === FORMAT.bgra) return { width, height, rgb: fromBgra(mip.bytes(4 * count)) };
  const palette = owner.exports[properties.reference('Palette') - 1];
  if (format !== FORMAT.paletted || !palette)
    throw damaged(`The texture "${texture.name}" in ${body.what} is of a kind that is not read.`);
  return { width, height, rgb: fromPalette(mip.bytes(count), readPalette(owner, palette)) };
}

function readPalette(owner: UnrealPackage, palette: Export): Buffer {
  const body = owner.body(palette);
  new Properties(owner, body);
  return body.bytes(4 * body.index());
}

function fromPalette(indexes: Buffer, palette: Buffer): Buffer {
  const rgb = Buffer.alloc(3 * indexes.length);
  for (let pixel = 0, out = 0; pixel < indexes.length; pixel++) {
    const colour = 4 * (indexes[pixel] ?? 0);
    for (let channel = 0; channel < 3; channel++) rgb[out++] = palette[colour + channel] ?? 0;
  }
  return rgb;
}

function fromBgra(pixels: Buffer): Buffer {
  const rgb = Buffer.alloc((3 * pixels.length) / 4);
  for (let at = 0, out = 0; at < pixels.length; at += 4)
    for (let channel = 2; channel >= 0; channel--) rgb[out++] = pixels[at + channel] ?? 0;
  return rgb;
}
