import { Injectable } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  fieldError,
  getContent,
  getGameSettings,
  hasCode,
  ifNotFound,
  resolveGame,
  type ServerStatus,
  systemCaller,
} from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import type { HostedGame } from './server.entity';

/** Says who may host a game, how far their server is trusted, and what it may claim to run. */
@Injectable()
export class HostingRules {
  constructor(private readonly bus: Bus) {}

  async admit(game: string, byOperator: boolean, caller: Caller): Promise<HostedGame> {
    const { id, slug } = await this.bus.call(resolveGame, { game, to: 'view' }, caller);
    const trusted = byOperator || (await this.isAuthor(slug, caller));
    if (!trusted && !(await this.bus.call(getGameSettings, { id }, caller)).open_hosting) {
      throw new DomainError('FORBIDDEN', `Only the authors of "${slug}" may host it.`);
    }
    return { game_id: id, game_slug: slug, trusted };
  }

  async isAuthor(game: string, caller: Caller): Promise<boolean> {
    try {
      await this.bus.call(resolveGame, { game, to: 'manage' }, caller);
      return true;
    } catch (error) {
      if (hasCode(error, 'FORBIDDEN', 'NOT_FOUND')) return false;
      throw error;
    }
  }

  async checkStatus(
    { map_id, gamemode_id }: ServerStatus,
    gameId: number | null,
    caller: Caller,
  ): Promise<void> {
    if (map_id) await this.checkMap(map_id, caller);
    if (!gamemode_id) return;
    const game = gameId ? await this.bus.call(getGameSettings, { id: gameId }, caller) : undefined;
    if (game?.modes.some(({ id }) => id === gamemode_id)) return;
    throw fieldError(
      'INVALID_INPUT',
      'gamemode_id',
      `${gamemode_id} is not one of the modes in the settings of the game that the server runs.`,
    );
  }

  /** A server may run a map that is not public: it only names the id. */
  private async checkMap(id: number, caller: Caller): Promise<void> {
    const map = await this.bus.call(getContent, { id }, systemCaller(caller)).catch(ifNotFound);
    if (map?.type === 'map' || map?.type === 'world') return;
    throw fieldError('INVALID_INPUT', 'map_id', `There is no map or world ${id}.`);
  }
}
