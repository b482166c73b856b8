import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';

/** Packs files, given by their paths, as a zip. */
export function zipOf(
  files: Record<string, string | Buffer>,
  options: { compress?: boolean } = {},
): Promise<Buffer> {
  const zip = new ZipFile();
  for (const [path, content] of Object.entries(files))
    zip.addBuffer(Buffer.from(content), path, options);
  zip.end();
  return buffer(zip.outputStream);
}

export function asUpload(bytes: Buffer, name: string = 'game.zip'): File {
  return new File([new Uint8Array(bytes)], name);
}
