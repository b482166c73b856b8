import { Injectable } from '@nestjs/common';
import {
  DomainError,
  findPlayers,
  type GameSettings,
  gameSettingsChanged,
  getGameSettings,
  type Origin,
  type PlayerStanding,
  systemCaller,
} from '@playfield/contracts';
import { Bus, Signals } from '@playfield/messaging';
import { Batcher } from '@playfield/service';
import { LRUCache } from 'lru-cache';

/** A signal drops a game's settings at once; the short life covers one that is lost. */
const SETTINGS_CACHE = { max: 10_000, ttl: 5_000 };

/** What Play asks of other services for every player, at the price of few calls. */
@Injectable()
export class Directory {
  private readonly games = new LRUCache<number, Promise<GameSettings>>(SETTINGS_CACHE);
  private readonly players = new Batcher<[string, Origin], PlayerStanding>(async (asked) => {
    const ids = asked.map(([id]) => id);
    const { items } = await this.bus.call(findPlayers, { ids }, systemCaller(asked[0][1]));
    const found = new Map(items.map((player) => [player.user.id, player]));
    return ids.map(
      (id) => found.get(id) ?? new DomainError('NOT_FOUND', 'The player no longer has an account.'),
    );
  });

  constructor(
    private readonly bus: Bus,
    signals: Signals,
  ) {
    signals.listen(gameSettingsChanged, ({ game_id }) => this.games.delete(game_id));
  }

  game(id: number, origin: Origin): Promise<GameSettings> {
    let settings = this.games.get(id);
    if (!settings) {
      this.games.set(id, (settings = this.bus.call(getGameSettings, { id }, systemCaller(origin))));
      settings.catch(() => this.games.delete(id));
    }
    return settings;
  }

  /** Never from a cache, so that a ban counts from its first moment. */
  player(id: string, origin: Origin): Promise<PlayerStanding> {
    return this.players.add([id, origin]);
  }
}
