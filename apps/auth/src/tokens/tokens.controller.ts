import { Controller } from '@nestjs/common';
import {
  type Input,
  listPublicKeys,
  type Output,
  refresh,
  type SignIn,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { SigningKeysService } from './signing-keys.service';
import { TokensService } from './tokens.service';

@Controller()
export class TokensController {
  constructor(
    private readonly signingKeys: SigningKeysService,
    private readonly tokens: TokensService,
  ) {}

  @Handles(refresh)
  refresh(input: Input<typeof refresh>): Promise<SignIn> {
    return this.tokens.refresh(input.refresh_token);
  }

  @Handles(listPublicKeys)
  async listPublicKeys(): Promise<Output<typeof listPublicKeys>> {
    return { keys: await this.signingKeys.listPublic() };
  }
}
