import { Injectable, type OnModuleInit } from '@nestjs/common';
import { DEMO_ACCOUNTS, systemCaller } from '@playfield/contracts';
import { Settings } from '@playfield/service';
import { AccountsService } from './accounts.service';

/** Creates the demo's accounts before anyone can register, so that they get the first numbers. */
@Injectable()
export class DemoAccountsService implements OnModuleInit {
  constructor(
    private readonly accounts: AccountsService,
    private readonly settings: Settings,
  ) {}

  async onModuleInit(): Promise<void> {
    if (!this.settings.demo) return;
    for (const account of DEMO_ACCOUNTS)
      await this.accounts.createIfMissing(account, systemCaller());
  }
}
