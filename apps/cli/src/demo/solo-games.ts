import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Client } from '@playfield/sdk';

const GAMES = [
  { name: 'Demo Game 1', description: 'This is demo game 1', zip: 'blink.zip' },
  { name: 'Demo Game 2', description: 'This is demo game 2', zip: 'pairs.zip' },
];

/** Publishes the two games that need no server, unless their developer has them already. */
export async function publishSoloGames(
  api: Client,
  author_id: string,
  examples: string,
): Promise<void> {
  const { items } = await api.catalog.listGames({ author_id, hidden: true, sort: 'oldest' });
  for (const [index, { zip, ...fields }] of GAMES.entries()) {
    const known = items.find(({ slug }) => slug.startsWith(`demo-game-${index + 1}`));
    const { slug: game, latest_version } = known ?? (await api.catalog.createGame(fields));
    if (latest_version) continue;
    const file = new File([await readFile(join(examples, zip))], zip);
    await api.catalog.addVersion({ game, file });
  }
}
