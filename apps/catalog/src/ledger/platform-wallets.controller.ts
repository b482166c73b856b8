import { Controller } from '@nestjs/common';
import {
  type Caller,
  chargeMoney,
  getUserWallet,
  getWallet,
  grantMoney,
  type Input,
  listUserWalletEntries,
  listWalletEntries,
  type Nothing,
  type Output,
  type Page,
  type PageRequest,
  summariseLedger,
  type UserCaller,
  type Wallet,
  type WalletEntry,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { Audit, Idempotency } from '@playfield/service';
import { UsersService } from '../users/users.service';
import { WalletsService } from './wallets.service';

const PLATFORM = null;

@Controller()
export class PlatformWalletsController {
  constructor(
    private readonly audit: Audit,
    private readonly idempotency: Idempotency,
    private readonly users: UsersService,
    private readonly wallets: WalletsService,
  ) {}

  @Handles(getWallet)
  own(_: Nothing, caller: UserCaller): Promise<Wallet> {
    return this.wallets.balances(PLATFORM, caller.userId);
  }

  @Handles(listWalletEntries)
  ownHistory(request: PageRequest, caller: UserCaller): Promise<Page<WalletEntry>> {
    return this.wallets.history(PLATFORM, caller.userId, request);
  }

  @Handles(getUserWallet)
  get({ user_id }: Input<typeof getUserWallet>): Promise<Wallet> {
    return this.wallets.balances(PLATFORM, user_id);
  }

  @Handles(listUserWalletEntries)
  history(input: Input<typeof listUserWalletEntries>): Promise<Page<WalletEntry>> {
    return this.wallets.history(PLATFORM, input.user_id, input);
  }

  @Handles(grantMoney)
  grant(input: Input<typeof grantMoney>, caller: Caller): Promise<WalletEntry> {
    return this.issue('grant', input, caller);
  }

  @Handles(chargeMoney)
  charge(input: Input<typeof chargeMoney>, caller: Caller): Promise<WalletEntry> {
    return this.issue('charge', input, caller);
  }

  @Handles(summariseLedger)
  summarise(): Promise<Output<typeof summariseLedger>> {
    return this.wallets.summary();
  }

  private async issue(
    kind: 'grant' | 'charge',
    input: Input<typeof grantMoney>,
    caller: Caller,
  ): Promise<WalletEntry> {
    const { user_id, currency, amount } = input;
    await this.users.checkExists('user_id', user_id, caller);
    return this.idempotency.once(
      kind === 'grant' ? grantMoney : chargeMoney,
      input,
      caller,
      async (tx) => {
        await this.audit.record(tx, caller, {
          action: `wallet.${kind}`,
          target: ['user', user_id],
          details: { currency, amount },
        });
        return this.wallets.issue(tx, kind, PLATFORM, input, caller);
      },
    );
  }
}
