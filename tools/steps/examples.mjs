import { cpSync, createWriteStream, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { bundle } from './bundle.mjs';
import { root } from './stamp.mjs';

/** With one fixed date, the same files make the same zip, and the demo sees nothing new in it. */
const PACKED_AT = new Date(2000, 0, 1);

export async function bundleExamples() {
  const game = join(root, 'dist/examples/browser-game');
  rmSync(join(root, 'dist/examples'), { recursive: true, force: true });
  cpSync(join(root, 'examples/browser-game/public'), game, { recursive: true });
  await bundle({ game: 'examples/browser-game/src/main.ts' }, game, {
    platform: 'browser',
    target: 'es2022',
  });
  await bundle({ 'game-server': 'examples/game-server/src/main.ts' }, 'dist/examples');

  const zip = new ZipFile();
  for (const name of readdirSync(game).sort())
    zip.addFile(join(game, name), name, { mtime: PACKED_AT, mode: 0o100644 });
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(`${game}.zip`));
}
