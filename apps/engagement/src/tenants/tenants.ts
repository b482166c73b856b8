import { Injectable } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  fieldError,
  foldPlayerId,
  type GameRef,
  getContent,
  hasCode,
  hasScope,
  resolveGame,
  systemCaller,
  type Tenant,
  type TenantPlayer,
} from '@playfield/contracts';
import { rows } from '@playfield/database';
import { Bus } from '@playfield/messaging';
import { LRUCache } from 'lru-cache';
import { DataSource } from 'typeorm';
import type { Author } from '../definitions/definition-kind';

export interface Player {
  readonly game: GameRef;
  readonly id: string;
}

/** Some requests name a record but no game, and a user's token implies none. */
type Address = Tenant & { readonly id?: string };
type Purpose = 'view' | 'play' | 'manage';

/** The one place that says which game a request is about, and for whom its caller may act. */
@Injectable()
export class Tenants {
  /** A game's slug never changes. */
  private readonly slugs = new LRUCache<number, string>({ max: 50_000 });

  constructor(
    private readonly bus: Bus,
    private readonly db: DataSource,
  ) {}

  /** Which scope a key needs, and whether a server may call, is declared with each route. */
  async resolve(address: Address, caller: Caller, to: Purpose): Promise<GameRef> {
    if (!('game' in caller)) {
      const game = address.tenant_id ?? (await this.slugOfRecord(address.id));
      return this.bus.call(resolveGame, { game, to }, caller);
    }
    const { slug } = caller.game;
    if ((address.tenant_id ?? slug) === slug) return caller.game;
    throw new DomainError('FORBIDDEN', `These credentials are for the game "${slug}" only.`);
  }

  managed(address: Address, caller: Caller): Promise<GameRef> {
    return this.resolve(address, caller, 'manage');
  }

  async author(address: Address, caller: Caller): Promise<Author> {
    return { game: await this.managed(address, caller), caller };
  }

  async isManagedBy(game: GameRef, caller: Caller): Promise<boolean> {
    if (caller.kind !== 'user') return hasScope(caller, 'engagement:manage');
    try {
      await this.managed({ tenant_id: game.slug }, caller);
      return true;
    } catch (error) {
      if (hasCode(error, 'FORBIDDEN')) return false;
      throw error;
    }
  }

  /** Players act for themselves. The game's authors, keys and trusted servers act for any. */
  async player(input: Address & TenantPlayer, caller: Caller, to: Purpose): Promise<Player> {
    const self = playerIdOf(caller);
    const id = input.user_id ?? self;
    if (id === undefined) throw fieldError('INVALID_INPUT', 'user_id', 'user_id is required.');
    if (caller.kind === 'player' && id !== self) {
      throw new DomainError('FORBIDDEN', `This token acts only for the player "${self}".`);
    }
    return { game: await this.resolve(input, caller, id === self ? to : 'manage'), id };
  }

  /** For work that no request started. Fails with `NOT_FOUND` once the game is deleted. */
  async slugOf(id: number): Promise<string> {
    const slug =
      this.slugs.get(id) ?? (await this.bus.call(getContent, { id }, systemCaller())).slug;
    if (!slug) throw new DomainError('NOT_FOUND', `There is no game ${id}.`);
    this.slugs.set(id, slug);
    return slug;
  }

  /** Any game may give a reward or a theme the id of another's wheel, so a generated id comes first. */
  private async slugOfRecord(id: string | undefined): Promise<string> {
    const [found, another] = await rows<{ game_id: number; chosen: boolean }>(
      this.db,
      `SELECT game_id, kind IN ('reward', 'theme') AS chosen FROM definitions WHERE id = $1
       UNION SELECT game_id, false FROM affiliates WHERE id = $1 ORDER BY chosen LIMIT 2`,
      [id],
    );
    if (found && !(found.chosen && another)) return this.slugOf(found.game_id);
    if (id !== undefined && !found)
      throw new DomainError('NOT_FOUND', `Nothing has the id "${id}".`);
    throw fieldError('INVALID_INPUT', 'tenant_id', "tenant_id is required: the game's slug.");
  }
}

export function playerIdOf(caller: Caller): string | undefined {
  if (caller.kind === 'user') return caller.userId;
  return caller.kind === 'player' ? foldPlayerId(caller.playerId) : undefined;
}
