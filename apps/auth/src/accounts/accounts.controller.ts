import { Controller } from '@nestjs/common';
import {
  type Account,
  changeEmail,
  confirmEmailChange,
  findUsers,
  getMe,
  type Input,
  type Nothing,
  type Output,
  requestVerification,
  updateProfile,
  type UserCaller,
  verifyEmail,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { AccountsService } from './accounts.service';
import { AddressesService } from './addresses.service';

@Controller()
export class AccountsController {
  constructor(
    private readonly accounts: AccountsService,
    private readonly addresses: AddressesService,
  ) {}

  @Handles(getMe)
  me(_: Nothing, caller: UserCaller): Promise<Account> {
    return this.accounts.own(caller);
  }

  @Handles(updateProfile)
  updateProfile(input: Input<typeof updateProfile>, caller: UserCaller): Promise<Account> {
    return this.accounts.updateProfile(input, caller);
  }

  @Handles(findUsers)
  async find({ ids }: Input<typeof findUsers>): Promise<Output<typeof findUsers>> {
    return { items: await this.accounts.findPublic(ids) };
  }

  @Handles(requestVerification)
  async requestVerification(_: Nothing, caller: UserCaller): Promise<Nothing> {
    await this.addresses.requestVerification(caller);
    return {};
  }

  @Handles(verifyEmail)
  async verifyEmail({ token }: Input<typeof verifyEmail>): Promise<Nothing> {
    await this.addresses.verify(token);
    return {};
  }

  @Handles(changeEmail)
  async changeEmail(input: Input<typeof changeEmail>, caller: UserCaller): Promise<Nothing> {
    await this.addresses.requestChange(input, caller);
    return {};
  }

  @Handles(confirmEmailChange)
  async confirmEmailChange({ token }: Input<typeof confirmEmailChange>): Promise<Nothing> {
    await this.addresses.confirmChange(token);
    return {};
  }
}
