import { Module } from '@nestjs/common';
import { createTrigrams } from '@playfield/database';
import {
  DataSecret,
  PersistenceModule,
  PersonalData,
  required,
  SecretBox,
  Settings,
  SharedCounters,
} from '@playfield/service';
import { DataSource } from 'typeorm';
import { Attempts } from './abuse/attempts';
import { AccessChangesController } from './access-changes/access-changes.controller';
import { AccessChangesService } from './access-changes/access-changes.service';
import { AccountsController } from './accounts/accounts.controller';
import { DirectoryController } from './accounts/directory.controller';
import { PlayersController } from './accounts/players.controller';
import { AccountsService } from './accounts/accounts.service';
import { AddressesService } from './accounts/addresses.service';
import { User } from './accounts/user.entity';
import { OperatorController } from './administration/operator.controller';
import { UserEditsController } from './administration/user-edits.controller';
import { UsersController } from './administration/users.controller';
import { ApiKeyRecord } from './api-keys/api-key.entity';
import { ApiKeysController } from './api-keys/api-keys.controller';
import { ApiKeysService } from './api-keys/api-keys.service';
import { KeyChecksController } from './api-keys/key-checks.controller';
import { AuditLogController } from './audit/audit-log.controller';
import { BansController } from './bans/bans.controller';
import { BansService } from './bans/bans.service';
import { ScoreVisibilityService } from './bans/score-visibility.service';
import { FactorsController } from './factors/factors.controller';
import { SecondFactorService } from './factors/second-factor.service';
import { SignInKeysService } from './factors/sign-in-keys.service';
import { InvitesController } from './invites/invites.controller';
import { InvitesService } from './invites/invites.service';
import { LeavingController } from './leaving/leaving.controller';
import { LeavingService } from './leaving/leaving.service';
import { LinksService } from './mail/links.service';
import { MailFolderSweeper } from './mail/mail-folder-sweeper';
import { MailOutbox } from './mail/mail-outbox';
import { openPostbox, Postbox } from './mail/postbox';
import { createAccess } from './migrations/create-access';
import { createAccounts } from './migrations/create-accounts';
import { createWebhooks } from './migrations/create-webhooks';
import { indexLists } from './migrations/index-lists';
import { PasswordHasher } from './passwords/password-hasher';
import { PasswordsController } from './passwords/passwords.controller';
import { PasswordsService } from './passwords/passwords.service';
import { ProofsService } from './passwords/proofs.service';
import { AuthData } from './privacy/auth-data';
import { ErasuresService } from './privacy/erasures.service';
import { QueriesController } from './queries/queries.controller';
import { NewUsersService } from './registration/new-users.service';
import { RegistrationController } from './registration/registration.controller';
import { RegistrationService } from './registration/registration.service';
import { GrantsService } from './roles/grants.service';
import { PrivilegesController } from './roles/privileges.controller';
import { PrivilegesService } from './roles/privileges.service';
import { RolesController } from './roles/roles.controller';
import { RolesService } from './roles/roles.service';
import { StaffActs } from './roles/staff-acts';
import { LoginsService } from './sign-ins/logins.service';
import { SignInRecord } from './sign-ins/sign-in.entity';
import { SignInsController } from './sign-ins/sign-ins.controller';
import { SignInsService } from './sign-ins/sign-ins.service';
import { TokenIssuer } from './sign-ins/token-issuer';
import { PlayerTokensController } from './tokens/player-tokens.controller';
import { SigningKeysController } from './tokens/signing-keys.controller';
import { SigningKeysService } from './tokens/signing-keys.service';
import { UserToken } from './tokens/user-token.entity';
import { WebhookQueue } from './webhooks/webhook-queue';
import { WebhookSender } from './webhooks/webhook-sender';
import { WebhooksController } from './webhooks/webhooks.controller';

@Module({
  imports: [
    PersistenceModule.for({
      entities: [ApiKeyRecord, SignInRecord, User, UserToken],
      migrations: [createAccounts, createAccess, createWebhooks, createTrigrams, indexLists],
    }),
  ],
  controllers: [
    AccessChangesController,
    AccountsController,
    DirectoryController,
    PlayersController,
    ApiKeysController,
    AuditLogController,
    BansController,
    FactorsController,
    InvitesController,
    KeyChecksController,
    LeavingController,
    OperatorController,
    PasswordsController,
    PlayerTokensController,
    PrivilegesController,
    QueriesController,
    RegistrationController,
    RolesController,
    SignInsController,
    SigningKeysController,
    UserEditsController,
    UsersController,
    WebhooksController,
  ],
  providers: [
    AccessChangesService,
    AccountsService,
    AddressesService,
    ApiKeysService,
    Attempts,
    BansService,
    ErasuresService,
    GrantsService,
    InvitesService,
    LeavingService,
    LinksService,
    LoginsService,
    MailFolderSweeper,
    MailOutbox,
    NewUsersService,
    PasswordHasher,
    PasswordsService,
    PrivilegesService,
    ProofsService,
    RegistrationService,
    RolesService,
    ScoreVisibilityService,
    SecondFactorService,
    SharedCounters,
    SignInKeysService,
    SignInsService,
    SigningKeysService,
    StaffActs,
    TokenIssuer,
    WebhookQueue,
    WebhookSender,
    { provide: PersonalData, useClass: AuthData },
    { provide: Postbox, inject: [Settings], useFactory: openPostbox },
    {
      provide: DataSecret,
      inject: [DataSource, Settings],
      useFactory: (db: DataSource, settings: Settings) =>
        DataSecret.read((sql) => db.query(sql), required(settings, 'secret')),
    },
    {
      provide: SecretBox,
      inject: [DataSecret],
      useFactory: ({ value }: DataSecret) => new SecretBox(value),
    },
  ],
})
export class AuthModule {}
