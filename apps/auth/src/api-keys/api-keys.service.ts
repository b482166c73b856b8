import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import {
  API_KEY_PREFIX,
  type createApiKey,
  DomainError,
  type Input,
  type KeyGrant,
  type listHmacSecrets,
  MAX_API_KEYS_PER_GAME,
  type Output,
  resolveGame,
  type UserCaller,
  type verifyApiKey,
} from '@playfield/contracts';
import { lock } from '@playfield/database';
import { Bus } from '@playfield/messaging';
import { hashToken, newToken, SecretBox } from '@playfield/service';
import { DataSource, Repository } from 'typeorm';
import { ApiKey } from './api-key.entity';

const HMAC_SECRET_PREFIX = 'pfh_';

@Injectable()
export class ApiKeysService {
  constructor(
    @InjectRepository(ApiKey) private readonly apiKeys: Repository<ApiKey>,
    private readonly bus: Bus,
    private readonly db: DataSource,
    private readonly secrets: SecretBox,
  ) {}

  async create(
    input: Input<typeof createApiKey>,
    caller: UserCaller,
  ): Promise<Output<typeof createApiKey>> {
    const game = await this.bus.call(resolveGame, { game: input.game, to: 'manage' }, caller);
    const key = newToken(API_KEY_PREFIX);
    const hmacSecret = newToken(HMAC_SECRET_PREFIX);
    const record = this.apiKeys.create({
      game_id: game.id,
      game_slug: game.slug,
      name: input.name,
      key_hash: hashToken(key),
      sealed_hmac_secret: this.secrets.seal(hmacSecret),
      scopes: input.scopes ?? null,
      created_by: caller.userId,
    });
    await this.db.transaction(async (tx) => {
      await lock(tx, `api-keys:${game.id}`);
      if ((await tx.countBy(ApiKey, { game_id: game.id })) >= MAX_API_KEYS_PER_GAME) {
        throw new DomainError(
          'CONFLICT',
          `A game can have at most ${MAX_API_KEYS_PER_GAME} API keys.`,
        );
      }
      await tx.insert(ApiKey, record);
    });
    return { id: record.id, name: record.name, key, hmac_secret: hmacSecret };
  }

  async verify(key: string): Promise<Output<typeof verifyApiKey>> {
    const record = await this.apiKeys.findOneBy({ key_hash: hashToken(key) });
    if (!record) throw new DomainError('UNAUTHORIZED', 'The API key is not valid.');
    return grantOf(record);
  }

  async listHmacSecrets(game: string): Promise<Output<typeof listHmacSecrets>> {
    const keys = await this.apiKeys.findBy({ game_slug: game });
    return {
      items: keys.map((key) => ({
        ...grantOf(key),
        hmac_secret: this.secrets.open(key.sealed_hmac_secret),
      })),
    };
  }
}

function grantOf({ id, game_id, game_slug, scopes }: ApiKey): KeyGrant {
  return { id, game: { id: game_id, slug: game_slug }, scopes };
}
