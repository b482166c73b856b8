import { Injectable } from '@nestjs/common';
import {
  type BoardAddress,
  type Caller,
  DomainError,
  gameChanged,
  hasCode,
  hasScope,
  resolveGame,
} from '@playfield/contracts';
import { Bus, Signals } from '@playfield/messaging';
import { LRUCache } from 'lru-cache';
import { BoardDirectory } from './board-directory';
import type { Board } from './board.entity';

type Visibility = Board['visibility'];

/** The one place that says who may read, write to and manage a game's boards. */
@Injectable()
export class BoardAccess {
  /** The games that anyone may see, so that reading a public board costs the catalog nothing. */
  private readonly publicGames = new LRUCache<string, number>({ max: 50_000, ttl: 5_000 });

  constructor(
    private readonly bus: Bus,
    private readonly directory: BoardDirectory,
    signals: Signals,
  ) {
    signals.listen(gameChanged, ({ slug }) => this.publicGames.delete(slug));
  }

  visibleGame(slug: string, caller: Caller): number | Promise<number> {
    if ('game' in caller) return ownGame(slug, caller);
    return this.publicGames.get(slug) ?? this.lookUpGame(slug, caller);
  }

  /** For its authors, its back end or staff. Which scope a key needs is declared with each route. */
  managedGame(slug: string, caller: Caller): number | Promise<number> {
    if (caller.kind === 'backend') return ownGame(slug, caller);
    return this.bus.call(resolveGame, { game: slug, to: 'operate' }, caller).then(({ id }) => id);
  }

  async managed({ game, board: key }: BoardAddress, caller: Caller): Promise<Board> {
    const board = await this.directory.find(await this.managedGame(game, caller), key);
    if (!board) throw noBoard(key);
    return board;
  }

  async readable({ game, board: key }: BoardAddress, caller: Caller): Promise<Board> {
    const board = await this.directory.find(await this.visibleGame(game, caller), key);
    if (!board) throw noBoard(key);
    const { visibility } = board;
    if (visibility === 'public' || (visibility === 'players' && isPlayer(caller))) return board;
    if (await this.readsAll(game, caller)) return board;
    throw caller.kind === 'anonymous'
      ? new DomainError('UNAUTHORIZED', `The board "${key}" is not public. Send credentials.`)
      : new DomainError('FORBIDDEN', `These credentials may not read the board "${key}".`);
  }

  /** Like `readable`, but an archived board shows no scores to anyone. */
  async ranked(address: BoardAddress, caller: Caller): Promise<Board> {
    const board = await this.readable(address, caller);
    if (board.archived) throw new DomainError('NOT_FOUND', `The board "${board.key}" is archived.`);
    return board;
  }

  async readableVisibilities(slug: string, caller: Caller): Promise<Visibility[]> {
    const managesBoards = hasScope(caller, 'boards:manage');
    if (managesBoards || (await this.readsAll(slug, caller)))
      return ['public', 'players', 'private'];
    return isPlayer(caller) ? ['public', 'players'] : ['public'];
  }

  private async readsAll(slug: string, caller: Caller): Promise<boolean> {
    if (caller.kind !== 'user') {
      return (
        (caller.kind === 'server' && caller.trusted) ||
        caller.kind === 'system' ||
        hasScope(caller, 'scores:read')
      );
    }
    try {
      await this.managedGame(slug, caller);
      return true;
    } catch (error) {
      if (hasCode(error, 'FORBIDDEN')) return false;
      throw error;
    }
  }

  private async lookUpGame(slug: string, caller: Caller): Promise<number> {
    const input = { game: slug, to: 'view' } as const;
    try {
      const visitor = { kind: 'anonymous', requestId: caller.requestId } as const;
      const { id } = await this.bus.call(resolveGame, input, visitor);
      this.publicGames.set(slug, id);
      return id;
    } catch (error) {
      if (caller.kind === 'anonymous' || hasCode(error, 'UNAVAILABLE', 'TIMEOUT')) throw error;
      return (await this.bus.call(resolveGame, input, caller)).id;
    }
  }
}

function ownGame(slug: string, { game }: Extract<Caller, { game: unknown }>): number {
  if (game.slug === slug) return game.id;
  throw new DomainError('FORBIDDEN', `These credentials are for the game "${game.slug}" only.`);
}

function isPlayer({ kind }: Caller): boolean {
  return kind === 'player' || kind === 'user';
}

export function noBoard(key: string): DomainError {
  return new DomainError('NOT_FOUND', `There is no board "${key}".`);
}
