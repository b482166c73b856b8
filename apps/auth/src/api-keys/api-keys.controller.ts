import { Controller } from '@nestjs/common';
import {
  createApiKey,
  type Input,
  listHmacSecrets,
  type Output,
  type UserCaller,
  verifyApiKey,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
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

  @Handles(listHmacSecrets)
  listHmacSecrets({
    game,
  }: Input<typeof listHmacSecrets>): Promise<Output<typeof listHmacSecrets>> {
    return this.apiKeys.listHmacSecrets(game);
  }

  @Handles(verifyApiKey)
  verify({ key }: Input<typeof verifyApiKey>): Promise<Output<typeof verifyApiKey>> {
    return this.apiKeys.verify(key);
  }
}
