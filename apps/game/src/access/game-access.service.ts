import { Injectable } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  lookUpGames,
  type GameRef,
  hasScope,
  holds,
} from '@playfield/contracts';
import { Bus } from '@playfield/messaging';

/** How a caller stands to a game that they may see. */
export interface Standing extends GameRef {
  readonly authored: boolean;
}

/** Which scope a key needs to write is declared with each route. */
@Injectable()
export class GameAccess {
  constructor(private readonly bus: Bus) {}

  async visible(slug: string, caller: Caller): Promise<Standing> {
    const game = await this.find({ slug }, caller);
    if (!game) throw new DomainError('NOT_FOUND', `There is no game "${slug}".`);
    return game;
  }

  /** For those who run the game: its authors, its back end and staff. */
  async operated(slug: string, caller: Caller): Promise<Standing> {
    const game = await this.visible(slug, caller);
    if (caller.kind === 'backend' || isInsider(game, caller)) return game;
    throw new DomainError('FORBIDDEN', `Only staff and the authors of "${slug}" may do this.`);
  }

  /** A game's own credentials see that game and no other, which costs the catalog nothing. */
  async find(
    which: { slug: string } | { id: number },
    caller: Caller,
  ): Promise<Standing | undefined> {
    if ('game' in caller) {
      const { id, slug } = caller.game;
      const isOwn = 'id' in which ? which.id === id : which.slug === slug;
      return isOwn ? { id, slug, authored: false } : undefined;
    }
    const query = 'id' in which ? { ids: [which.id] } : which;
    return (await this.bus.call(lookUpGames, query, caller)).items[0];
  }
}

export function readsServerOnly(game: Standing, caller: Caller): boolean {
  if (caller.kind === 'server') return caller.trusted;
  return hasScope(caller, 'config:read') || isInsider(game, caller);
}

function isInsider({ authored }: Standing, caller: Caller): boolean {
  return authored || caller.kind === 'system' || holds(caller, 'moderate');
}
