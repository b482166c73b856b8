import { Controller } from '@nestjs/common';
import {
  type Account,
  type Caller,
  createFirstAdmin,
  findUsers,
  getMe,
  type Input,
  login,
  type Nothing,
  type Output,
  register,
  type SignIn,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { TokensService } from '../tokens/tokens.service';
import { AccountsService } from './accounts.service';

@Controller()
export class AccountsController {
  constructor(
    private readonly accounts: AccountsService,
    private readonly tokens: TokensService,
  ) {}

  @Handles(register)
  async register(input: Input<typeof register>, caller: Caller): Promise<SignIn> {
    return this.tokens.signIn(await this.accounts.create(input, caller));
  }

  @Handles(login)
  async login(input: Input<typeof login>): Promise<SignIn> {
    return this.tokens.signIn(await this.accounts.authenticate(input));
  }

  @Handles(getMe)
  me(_: Nothing, caller: UserCaller): Promise<Account> {
    return this.accounts.get(caller.userId);
  }

  @Handles(findUsers)
  async find({ ids }: Input<typeof findUsers>): Promise<Output<typeof findUsers>> {
    return { items: await this.accounts.findPublic(ids) };
  }

  @Handles(createFirstAdmin)
  createFirstAdmin(_: Nothing, caller: Caller): Promise<Output<typeof createFirstAdmin>> {
    return this.accounts.createFirstAdmin(caller);
  }
}
