import { Module } from '@nestjs/common';
import {
  NoPersonalData,
  PersistenceModule,
  PersonalData,
  required,
  SecretBox,
  Settings,
} from '@playfield/service';
import { AccountsController } from './accounts/accounts.controller';
import { AccountsService } from './accounts/accounts.service';
import { DemoAccountsService } from './accounts/demo-accounts.service';
import { User } from './accounts/user.entity';
import { ApiKey } from './api-keys/api-key.entity';
import { ApiKeysController } from './api-keys/api-keys.controller';
import { ApiKeysService } from './api-keys/api-keys.service';
import { createAccounts } from './migrations/create-accounts';
import { RolesService } from './roles/roles.service';
import { PlayerTokensController } from './tokens/player-tokens.controller';
import { SigningKeysService } from './tokens/signing-keys.service';
import { TokensController } from './tokens/tokens.controller';
import { TokensService } from './tokens/tokens.service';

@Module({
  imports: [PersistenceModule.for({ entities: [User, ApiKey], migrations: [createAccounts] })],
  controllers: [AccountsController, ApiKeysController, PlayerTokensController, TokensController],
  providers: [
    AccountsService,
    ApiKeysService,
    DemoAccountsService,
    RolesService,
    SigningKeysService,
    TokensService,
    {
      provide: SecretBox,
      inject: [Settings],
      useFactory: (settings: Settings) => new SecretBox(required(settings, 'secret')),
    },
    { provide: PersonalData, useClass: NoPersonalData },
  ],
})
export class AuthModule {}
