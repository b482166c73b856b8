import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { Upload, UploadFile } from '../inspection/game-rules';
import { ZipArchive } from '../zip/zip-archive';
import { broken } from './refusal';
import { BEST_TIMES_FILE, type TrackParts } from './track';

const MAX_ENTRIES = 32;
const MAX_UNPACKED_BYTES = 2 ** 20;
/** For each of the game's eight tracks, the seconds between its untouched best times. */
const LAP_SECONDS = [30, 30, 40, 70, 60, 20, 60, 30];

/** A track's zip is small enough to unpack in memory. */
export async function unpackTrack(bytes: Buffer): Promise<Upload> {
  const read = (start: number, end: number): Promise<Readable> =>
    Promise.resolve(Readable.from([bytes.subarray(start, end)]));
  const zip = await ZipArchive.open({ size: bytes.length, read }, MAX_ENTRIES);
  try {
    const entries = zip.entries.filter(({ kind }) => kind !== 'folder');
    if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_UNPACKED_BYTES)
      throw broken('file-size', 'A track unpacks to at most 1 MiB, and this zip holds more.');
    const files: UploadFile[] = [];
    for (const entry of entries) {
      const data = await buffer(entry.read());
      const sha1 = createHash('sha1').update(data).digest('hex');
      files.push({ path: entry.name, size: data.length, sha1, read: () => data });
    }
    return { name: 'track.zip', files, overrides: {} };
  } finally {
    zip.close();
  }
}

/** As the DOS loader wants it: in upper case, and with nobody's best times. */
export async function packTrack(track: TrackParts): Promise<Buffer> {
  const { ZipFile } = await import('yazl');
  const name = track.name.toUpperCase();
  const zip = new ZipFile();
  zip.addBuffer(track.container, `${name}/${name}.DTA`);
  zip.addBuffer(Buffer.from(track.manifesto.text), `${name}/${name}.$FT`);
  zip.addBuffer(Buffer.from(untouchedBestTimes()), `${name}/${BEST_TIMES_FILE}`);
  if (track.readme) zip.addBuffer(track.readme, `${name}.TXT`);
  zip.end();
  return buffer(zip.outputStream);
}

/** For each track the best lap, the best races of one to ten laps, and a ruling. */
export function untouchedBestTimes(): string {
  const line = (seconds: number): string =>
    `A-Juniori\0      ${new Date(seconds * 1000).toISOString().slice(14, 19)}:00\r\n`;
  return LAP_SECONDS.map((lap) => {
    const races = Array.from({ length: 10 }, (_, index) => line(lap * (index + 1)));
    return `${line(lap)}${races.join('')}${'-'.repeat(24)}\r\n`;
  }).join('');
}
