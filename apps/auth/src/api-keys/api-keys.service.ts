import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import {
  API_KEY_PREFIX,
  type ApiKey,
  type createApiKey,
  DomainError,
  type GameRef,
  type Input,
  type listApiKeys,
  MAX_API_KEYS_PER_GAME,
  type Output,
  type Page,
  readCursor,
  resolveGame,
  type revokeApiKey,
  serialId,
  toPage,
  type UserCaller,
} from '@playfield/contracts';
import { lock } from '@playfield/database';
import { Bus } from '@playfield/messaging';
import { Audit, Clock, hashToken, newToken, SecretBox } from '@playfield/service';
import { type EntityManager, IsNull, LessThan, Repository } from 'typeorm';
import { AccessChangesService } from '../access-changes/access-changes.service';
import { lockOwnUser } from '../accounts/users';
import { ApiKeyRecord } from './api-key.entity';

const HMAC_SECRET_PREFIX = 'pfh_';
const SHOWN_CHARACTERS = 10;

/** What a game's author does with its keys. */
@Injectable()
export class ApiKeysService {
  constructor(
    @InjectRepository(ApiKeyRecord) private readonly apiKeys: Repository<ApiKeyRecord>,
    private readonly audit: Audit,
    private readonly bus: Bus,
    private readonly changes: AccessChangesService,
    private readonly clock: Clock,
    private readonly secrets: SecretBox,
  ) {}

  async create(
    input: Input<typeof createApiKey>,
    caller: UserCaller,
  ): Promise<Output<typeof createApiKey>> {
    const game = await this.ownGame(input.game, caller);
    const key = newToken(API_KEY_PREFIX);
    const hmacSecret = newToken(HMAC_SECRET_PREFIX);
    const record = this.apiKeys.create({
      game_id: game.id,
      game_slug: game.slug,
      name: input.name,
      prefix: key.slice(0, SHOWN_CHARACTERS),
      key_hash: hashToken(key),
      sealed_hmac_secret: this.secrets.seal(hmacSecret),
      scopes: input.scopes ? [...new Set(input.scopes)] : null,
      created_by: caller.userId,
    });
    await this.apiKeys.manager.transaction(async (tx) => {
      await lockOwnUser(tx, caller);
      await lock(tx, `api-keys:${game.id}`);
      const live = await tx.countBy(ApiKeyRecord, { game_slug: game.slug, revoked_at: IsNull() });
      if (live >= MAX_API_KEYS_PER_GAME) {
        throw new DomainError(
          'CONFLICT',
          `A game can have at most ${MAX_API_KEYS_PER_GAME} API keys. Revoke one first.`,
        );
      }
      await tx.insert(ApiKeyRecord, record);
      await this.audit.record(tx, caller, {
        action: 'api_key.create',
        target: ['api_key', record.id],
        details: { game: game.slug, scopes: record.scopes },
      });
    });
    return { ...present(record), key, hmac_secret: hmacSecret };
  }

  async list(input: Input<typeof listApiKeys>, caller: UserCaller): Promise<Page<ApiKey>> {
    const game = await this.ownGame(input.game, caller);
    const before = readCursor(input.cursor, serialId);
    const found = await this.apiKeys.find({
      where: { game_slug: game.slug, game_id: game.id, ...(before && { id: LessThan(before) }) },
      order: { id: 'DESC' },
      take: input.limit + 1,
    });
    return toPage(found, input.limit, ({ id }) => id, present);
  }

  async revoke({ game: slug, id }: Input<typeof revokeApiKey>, caller: UserCaller): Promise<void> {
    const game = await this.ownGame(slug, caller);
    await this.apiKeys.manager.transaction(async (tx) => {
      const key = await tx.findOneBy(ApiKeyRecord, { id, game_id: game.id });
      if (!key) throw new DomainError('NOT_FOUND', `"${slug}" has no API key ${id}.`);
      if (key.revoked_at) return;
      await this.end(tx, id);
      await this.audit.record(tx, caller, {
        action: 'api_key.revoke',
        target: ['api_key', id],
        details: { game: slug },
      });
    });
  }

  async revokeAll(
    tx: EntityManager,
    which: { created_by: string } | { game_id: number },
  ): Promise<void> {
    const keys = await tx.findBy(ApiKeyRecord, { ...which, revoked_at: IsNull() });
    for (const { id } of keys) await this.end(tx, id);
  }

  private async end(tx: EntityManager, id: number): Promise<void> {
    await tx.update(ApiKeyRecord, id, { revoked_at: this.clock.now() });
    // A key never expires, and a gateway goes on trusting the ones it knows while auth is down.
    await this.changes.record(tx, { kind: 'key_revoked', key_id: id }, 'infinity');
  }

  private ownGame(game: string, caller: UserCaller): Promise<GameRef> {
    return this.bus.call(resolveGame, { game, to: 'manage' }, caller);
  }
}

function present(key: ApiKeyRecord): ApiKey {
  return {
    id: key.id,
    name: key.name,
    prefix: key.prefix,
    scopes: key.scopes,
    created_at: key.created_at.toISOString(),
    last_used_at: key.last_used_at?.toISOString() ?? null,
    revoked_at: key.revoked_at?.toISOString() ?? null,
  };
}
