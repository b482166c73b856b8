import { cpSync, createWriteStream, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { bundle } from './bundle.mjs';
import { root } from './stamp.mjs';

/** With one fixed date, the same files make the same zip, and the demo sees nothing new in it. */
const PACKED_AT = new Date(2000, 0, 1);

export async function bundleExamples() {
  rmSync(join(root, 'dist/examples'), { recursive: true, force: true });
  await bundle({ 'game-server': 'examples/game-server/src/main.ts' }, 'dist/examples');
  await packGame('browser-game', 'browser-game', 'main.ts');
  await packGame('blink', 'solo-games', 'blink.ts');
  await packGame('pairs', 'solo-games', 'pairs.ts');
}

async function packGame(name, folder, entry) {
  const game = join(root, 'dist/examples', name);
  cpSync(join(root, 'examples', folder, 'public'), game, { recursive: true });
  await bundle({ game: `examples/${folder}/src/${entry}` }, game, {
    platform: 'browser',
    target: 'es2022',
  });

  const zip = new ZipFile();
  for (const file of readdirSync(game).sort())
    zip.addFile(join(game, file), file, { mtime: PACKED_AT, mode: 0o100644 });
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(`${game}.zip`));
}
