import { Controller } from '@nestjs/common';
import {
  type ApiKey,
  createApiKey,
  gameDeleted,
  type Input,
  listApiKeys,
  type Nothing,
  type Output,
  type Page,
  type Payload,
  revokeApiKey,
  type UserCaller,
} from '@playfield/contracts';
import { Consumes, type Delivery, Handles } from '@playfield/messaging';
import { ApiKeysService } from './api-keys.service';

@Controller()
export class ApiKeysController {
  constructor(private readonly apiKeys: ApiKeysService) {}

  @Handles(createApiKey)
  create(
    input: Input<typeof createApiKey>,
    caller: UserCaller,
  ): Promise<Output<typeof createApiKey>> {
    return this.apiKeys.create(input, caller);
  }

  @Handles(listApiKeys)
  list(input: Input<typeof listApiKeys>, caller: UserCaller): Promise<Page<ApiKey>> {
    return this.apiKeys.list(input, caller);
  }

  @Handles(revokeApiKey)
  async revoke(input: Input<typeof revokeApiKey>, caller: UserCaller): Promise<Nothing> {
    await this.apiKeys.revoke(input, caller);
    return {};
  }

  @Consumes(gameDeleted)
  onGameDeleted({ game_id }: Payload<typeof gameDeleted>, { tx }: Delivery): Promise<void> {
    return this.apiKeys.revokeAll(tx, { game_id });
  }
}
