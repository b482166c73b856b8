import { Controller } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import {
  DomainError,
  type Input,
  type KeyGrant,
  listHmacSecrets,
  markKeysUsed,
  type Nothing,
  type Output,
  verifyApiKey,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { Clock, hashToken, SecretBox } from '@playfield/service';
import { IsNull, Repository } from 'typeorm';
import { ApiKeyRecord } from './api-key.entity';

/** What gateways ask and tell about keys. */
@Controller()
export class KeyChecksController {
  constructor(
    @InjectRepository(ApiKeyRecord) private readonly apiKeys: Repository<ApiKeyRecord>,
    private readonly clock: Clock,
    private readonly secrets: SecretBox,
  ) {}

  @Handles(verifyApiKey)
  async verify({ key }: Input<typeof verifyApiKey>): Promise<KeyGrant> {
    const record = await this.apiKeys.findOneBy({ key_hash: hashToken(key) });
    if (!record) throw new DomainError('UNAUTHORIZED', 'The API key is not valid.');
    if (record.revoked_at) throw new DomainError('UNAUTHORIZED', 'The API key has been revoked.');
    return grantOf(record);
  }

  @Handles(listHmacSecrets)
  async listHmacSecrets({
    game,
  }: Input<typeof listHmacSecrets>): Promise<Output<typeof listHmacSecrets>> {
    const keys = await this.apiKeys.findBy({ game_slug: game, revoked_at: IsNull() });
    return {
      items: keys.map((key) => ({
        ...grantOf(key),
        hmac_secret: this.secrets.open(key.sealed_hmac_secret),
      })),
    };
  }

  @Handles(markKeysUsed)
  async markUsed({ ids }: Input<typeof markKeysUsed>): Promise<Nothing> {
    // A row that is locked is being marked by another gateway, or revoked.
    await this.apiKeys.query(
      `UPDATE api_keys SET last_used_at = $2
       WHERE id IN (SELECT id FROM api_keys WHERE id = ANY ($1) FOR UPDATE SKIP LOCKED)`,
      [ids, this.clock.now()],
    );
    return {};
  }
}

function grantOf({ id, game_id, game_slug, scopes }: ApiKeyRecord): KeyGrant {
  return { id, game: { id: game_id, slug: game_slug }, scopes };
}
