import { readBitmap } from './bitmap';
import { damaged } from './damage';
import type { Screenshot } from './game-rules';

const MAX_PIXELS = 8_192 * 8_192;
const MAX_SIDE = 2_048;

/** Draws a screenshot anew, so that nothing of an uploaded image file is served but its pixels. */
export async function toPng(screenshot: Screenshot): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  sharp.concurrency(1);
  sharp.block({ operation: ['VipsForeignLoadSvg', 'VipsForeignLoadVips'] });

  const loaded = screenshot.load();
  const isBitmap = Buffer.isBuffer(loaded) && loaded.toString('latin1', 0, 2) === 'BM';
  const picture = isBitmap ? readBitmap(loaded, screenshot.source) : loaded;
  try {
    const image = Buffer.isBuffer(picture)
      ? sharp(picture, { limitInputPixels: MAX_PIXELS, failOn: 'error' }).autoOrient()
      : sharp(picture.rgb, { raw: { width: picture.width, height: picture.height, channels: 3 } });
    return await image
      .resize(MAX_SIDE, MAX_SIDE, { fit: 'inside', withoutEnlargement: true })
      .png({ compressionLevel: 3 })
      .toBuffer();
  } catch {
    throw damaged(`${screenshot.source} is not a picture that can be read.`);
  }
}
