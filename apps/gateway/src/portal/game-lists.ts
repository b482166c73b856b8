import {
  type Arguments,
  browseGames,
  type Game,
  type GameSummary,
  MAX_BROWSED_GAMES,
  type Output,
} from '@playfield/contracts';
import type { Exchange } from '../routing/route';

export const MAX_GAMES_LISTED = 1_000;

type Shelf = Output<typeof browseGames>;

/** A page of the portal's may take several of the catalog's. */
export async function browse(
  { bus, caller }: Exchange,
  which: Arguments<typeof browseGames>,
  first: number,
  count: number,
): Promise<Shelf> {
  const items: Game[] = [];
  let total = Infinity;
  for (let offset = first; offset < Math.min(first + count, total); offset += MAX_BROWSED_GAMES) {
    const limit = Math.min(MAX_BROWSED_GAMES, first + count - offset);
    const part = await bus.call(browseGames, { ...which, offset, limit }, caller);
    items.push(...part.items);
    total = part.total;
  }
  return { items, total };
}

export function briefly({ slug, name, description }: GameSummary): object {
  return { slug, title: name, description };
}

export function asListed(game: Game): object {
  return {
    ...briefly(game),
    thumbnail: game.latest_version?.thumbnail_path ?? null,
    uploadTimestamp: game.latest_version?.created_at ?? null,
    author: game.author.username,
    scoreCount: game.score_count,
  };
}
