import { Injectable } from '@nestjs/common';
import type {
  Caller,
  changePassword,
  Input,
  resetPassword,
  SignIn,
  UserCaller,
} from '@playfield/contracts';
import { DataSource, type EntityManager } from 'typeorm';
import { User } from '../accounts/user.entity';
import { LinksService } from '../mail/links.service';
import { MailOutbox } from '../mail/mail-outbox';
import { SignInsService } from '../sign-ins/sign-ins.service';
import { removeTokens } from '../tokens/user-tokens';
import { PasswordHasher } from './password-hasher';
import { ProofsService } from './proofs.service';

@Injectable()
export class PasswordsService {
  constructor(
    private readonly db: DataSource,
    private readonly hasher: PasswordHasher,
    private readonly links: LinksService,
    private readonly mail: MailOutbox,
    private readonly proofs: ProofsService,
    private readonly signIns: SignInsService,
  ) {}

  async change(input: Input<typeof changePassword>, caller: UserCaller): Promise<SignIn> {
    const confirm = await this.proofs.checkPassword(input, caller);
    const hash = await this.hasher.hash(input.new_password, caller);
    return this.db.transaction(async (tx) => {
      const user = await confirm(tx);
      await this.replace(tx, user, hash);
      return this.signIns.begin(tx, user, { method: 'password', device: input.device }, caller);
    });
  }

  async reset({ token, password }: Input<typeof resetPassword>, caller: Caller): Promise<void> {
    await this.links.check(this.db.manager, 'password', token);
    const hash = await this.hasher.hash(password, caller);
    await this.db.transaction(async (tx) => {
      const { user } = await this.links.spend(tx, 'password', token);
      await tx.update(User, user.id, { verified: true });
      await this.recover(tx, user, hash);
    });
  }

  /** Whoever had the old password may have added a key of their own, so the keys go as well. */
  async recover(tx: EntityManager, user: User, hash: string): Promise<void> {
    await removeTokens(tx, user.id, ['public_key']);
    await this.replace(tx, user, hash);
  }

  private async replace(tx: EntityManager, user: User, hash: string): Promise<void> {
    await tx.update(User, user.id, { password: hash });
    await this.signIns.endAll(tx, user.id);
    await this.links.cancel(tx, user.id, ['generic', 'deactivation', 'password', 'login', 'gdpr']);
    await this.mail.notify(tx, user, 'passwordChanged');
  }
}
