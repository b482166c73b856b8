import { Controller } from '@nestjs/common';
import {
  type Caller,
  changePassword,
  type Input,
  type Nothing,
  requestPasswordReset,
  resetPassword,
  type SignIn,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { LinksService } from '../mail/links.service';
import { PasswordsService } from './passwords.service';

@Controller()
export class PasswordsController {
  constructor(
    private readonly links: LinksService,
    private readonly passwords: PasswordsService,
  ) {}

  @Handles(changePassword)
  change(input: Input<typeof changePassword>, caller: UserCaller): Promise<SignIn> {
    return this.passwords.change(input, caller);
  }

  @Handles(requestPasswordReset)
  async requestReset(
    { email }: Input<typeof requestPasswordReset>,
    caller: Caller,
  ): Promise<Nothing> {
    await this.links.sendIfKnown(email, 'password', caller);
    return {};
  }

  @Handles(resetPassword)
  async reset(input: Input<typeof resetPassword>, caller: Caller): Promise<Nothing> {
    await this.passwords.reset(input, caller);
    return {};
  }
}
