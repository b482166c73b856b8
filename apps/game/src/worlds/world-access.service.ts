import { Injectable } from '@nestjs/common';
import {
  type Audience,
  type Caller,
  DomainError,
  resolveGame,
  type World,
} from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { GameAccess, type Standing } from '../access/game-access.service';
import { noWorld, readWorld } from './world-rows';

interface Opened {
  readonly world: World;
  readonly game: Standing;
}

/** Worlds are for a game's authors, keys and servers. Which of the last two may write is in the routes. */
@Injectable()
export class WorldAccess {
  constructor(
    private readonly bus: Bus,
    private readonly db: DataSource,
    private readonly games: GameAccess,
  ) {}

  async game(slug: string, caller: Caller): Promise<Standing> {
    const game = await this.games.visible(slug, caller);
    checkInsider(game, caller);
    return game;
  }

  async open(id: number, caller: Caller): Promise<Opened> {
    const opened = await this.find(id, caller);
    checkInsider(opened.game, caller);
    return opened;
  }

  /** Whoever may play the game hears of what is broadcast. */
  async followed(id: number, caller: Caller): Promise<{ world: World; audience: Audience }> {
    const { world, game } = await this.find(id, caller);
    if (isInsider(game, caller)) return { world, audience: 'servers' };
    if (caller.kind === 'user')
      await this.bus.call(resolveGame, { game: game.slug, to: 'play' }, caller);
    return { world, audience: 'players' };
  }

  private async find(id: number, caller: Caller): Promise<Opened> {
    const world = await readWorld(this.db, id);
    const game = await this.games.find({ id: world.game_id }, caller);
    if (game) return { world, game };
    throw 'game' in caller
      ? new DomainError('FORBIDDEN', `The world ${id} belongs to another game.`)
      : noWorld(id);
  }
}

function isInsider({ authored }: Standing, { kind }: Caller): boolean {
  return authored || kind === 'backend' || kind === 'server' || kind === 'system';
}

function checkInsider(game: Standing, caller: Caller): void {
  if (!isInsider(game, caller))
    throw new DomainError('FORBIDDEN', `Only the authors of "${game.slug}" may open its worlds.`);
}
