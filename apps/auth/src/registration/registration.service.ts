import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  fieldError,
  type Input,
  type loginAsGuest,
  type register,
  type SignIn,
  type UserCaller,
} from '@playfield/contracts';
import { lock } from '@playfield/database';
import { hashToken, networkOf, Settings } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { Attempts } from '../abuse/attempts';
import { User } from '../accounts/user.entity';
import { explainClash, lockOwnUser, lockUserIfAny } from '../accounts/users';
import { InvitesService } from '../invites/invites.service';
import { LinksService } from '../mail/links.service';
import { PasswordHasher } from '../passwords/password-hasher';
import { grantAutomatic, grantRoles } from '../roles/holdings';
import { SignInsService } from '../sign-ins/sign-ins.service';
import { nameColumns, NewUsersService, refuseReserved } from './new-users.service';

type Registration = Omit<Input<typeof register>, 'email'> & {
  readonly email?: string;
  readonly long_lived?: boolean;
};

@Injectable()
export class RegistrationService {
  constructor(
    private readonly attempts: Attempts,
    private readonly db: DataSource,
    private readonly hasher: PasswordHasher,
    private readonly invites: InvitesService,
    private readonly links: LinksService,
    private readonly newUsers: NewUsersService,
    private readonly settings: Settings,
    private readonly signIns: SignInsService,
  ) {}

  async register(input: Registration, caller: Caller): Promise<SignIn> {
    const { username, email } = input;
    const password = await this.admit(input, caller);
    return this.db.transaction(async (tx) => {
      const user = await this.newUsers.insert(tx, { username, email, password }, caller);
      return this.welcome(tx, user, input, caller);
    });
  }

  /** The secret is long and random, so a fast hash protects it and no bcrypt is needed. */
  loginAsGuest(input: Input<typeof loginAsGuest>, caller: Caller): Promise<SignIn> {
    const device_secret = hashToken(input.device_secret);
    return this.db.transaction(async (tx) => {
      await lock(tx, `device:${device_secret}`);
      const user =
        (await lockUserIfAny(tx, { device_secret })) ??
        (await this.createGuest(tx, device_secret, caller));
      if (user.password !== null) {
        throw new DomainError(
          'CONFLICT',
          "This device's guest has become a full account. Sign in with its password.",
        );
      }
      return this.signIns.begin(tx, user, { method: 'guest', device: input.device }, caller);
    });
  }

  async upgrade(input: Registration, caller: UserCaller): Promise<SignIn> {
    const password = await this.admit(input, caller);
    return this.db.transaction(async (tx) => {
      const guest = await lockOwnUser(tx, caller);
      if (guest.password !== null) throw new DomainError('CONFLICT', 'You are not a guest.');
      const display_name =
        guest.display_name === guest.username ? input.username : guest.display_name;
      await tx
        .update(User, guest.id, { ...nameColumns(input), password, display_name })
        .catch(explainClash);
      await this.signIns.endAll(tx, guest.id);
      return this.welcome(tx, await lockOwnUser(tx, caller), input, caller);
    });
  }

  /** Refuses what can be refused cheaply, and only then gives the password's hash. */
  private async admit(input: Registration, caller: Caller): Promise<string> {
    if (input.invite_code) await this.invites.checkForRegistration(input.invite_code);
    else if (this.settings.inviteOnly) {
      throw fieldError('FORBIDDEN', 'invite_code', 'Registering here takes an invite code.');
    }
    refuseReserved(input.username);
    await this.attempts.take({ accountsFromAddress: networkOf(caller.ip) });
    return this.hasher.hash(input.password, caller);
  }

  private async welcome(
    tx: EntityManager,
    user: User,
    { invite_code, device, long_lived }: Registration,
    caller: Caller,
  ): Promise<SignIn> {
    await grantAutomatic(tx, user.id);
    if (invite_code) await this.invites.redeem(tx, invite_code, user.id, caller);
    if (user.email) await this.links.send(tx, user, 'activation');
    return this.signIns.begin(tx, user, { method: 'password', device, long_lived }, caller);
  }

  /** A guest costs nothing to make, so it may play but not publish. */
  private async createGuest(
    tx: EntityManager,
    device_secret: string,
    caller: Caller,
  ): Promise<User> {
    if (this.settings.inviteOnly) {
      throw new DomainError('FORBIDDEN', 'There are no guests here: registering takes an invite.');
    }
    await this.attempts.take({ guestsFromAddress: networkOf(caller.ip) });
    const username = `guest-${randomBytes(7).toString('hex')}`;
    const user = await this.newUsers.insert(tx, { username, device_secret }, caller);
    await grantRoles(tx, user.id, ['user']);
    return user;
  }
}
