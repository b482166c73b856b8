import { Injectable } from '@nestjs/common';
import type Sharp from 'sharp';
import type { SpooledFile } from '../bytes/spool';

/** Not SVG: drawing one follows its references, and takes as long as its author likes. */
const RASTER = /^image\/(a?png|jpeg|gif|webp|avif|tiff)$/;
const MAX_PIXELS = 8_192 * 8_192;
const MAX_BYTES = 128 * 2 ** 20;
const MAX_SECONDS = 20;
const THUMBNAIL_SIDE = 512;

export interface Picture {
  readonly width: number;
  readonly height: number;
  /** A WebP; absent if the image is damaged, or has too many pixels to decode. */
  readonly thumbnail?: Buffer;
}

/** Decodes one image at a time, so that many at once take no more memory than the largest. */
@Injectable()
export class Pictures {
  private library?: Promise<typeof Sharp>;
  private turn: Promise<unknown> = Promise.resolve();

  async read({ path, size }: SpooledFile, mimetype: string): Promise<Picture | undefined> {
    if (!RASTER.test(mimetype) || size > MAX_BYTES) return undefined;
    const sharp = await (this.library ??= load());
    const picture = this.turn.then(() => decode(sharp, path)).catch(() => undefined);
    this.turn = picture;
    return picture;
  }
}

/** On the first image, so that a platform which gets none does not pay for libvips in memory. */
async function load(): Promise<typeof Sharp> {
  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  sharp.concurrency(1);
  sharp.block({ operation: ['VipsForeignLoadSvg', 'VipsForeignLoadVips'] });
  return sharp;
}

async function decode(sharp: typeof Sharp, path: string): Promise<Picture> {
  const { autoOrient: size } = await sharp(path, { limitInputPixels: false }).metadata();
  const thumbnail = await sharp(path, { limitInputPixels: MAX_PIXELS, failOn: 'error' })
    .timeout({ seconds: MAX_SECONDS })
    .autoOrient()
    .resize(THUMBNAIL_SIDE, THUMBNAIL_SIDE, { fit: 'inside', withoutEnlargement: true })
    .webp()
    .toBuffer()
    .catch(() => undefined);
  return { width: size.width, height: size.height, thumbnail };
}
