import { Injectable } from '@nestjs/common';
import {
  DomainError,
  type Input,
  type login,
  type loginByLink,
  type Origin,
  type SignIn,
} from '@playfield/contracts';
import { Clock } from '@playfield/service';
import { DataSource } from 'typeorm';
import { lookupKey } from '../accounts/lookup-key';
import { User } from '../accounts/user.entity';
import { byLogin, lockUserIfAny } from '../accounts/users';
import { SecondFactorService } from '../factors/second-factor.service';
import { LinksService } from '../mail/links.service';
import { PasswordHasher } from '../passwords/password-hasher';
import { lockToken } from '../tokens/user-tokens';
import { SignInsService } from './sign-ins.service';
import { TokenIssuer } from './token-issuer';

/** Two tabs, or a retry whose first answer was lost, may bring one refresh token twice. */
const REFRESH_GRACE_SECONDS = 10;

/** Exchanges a password, a mailed link or a refresh token for a pair of tokens. */
@Injectable()
export class LoginsService {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly hasher: PasswordHasher,
    private readonly issuer: TokenIssuer,
    private readonly links: LinksService,
    private readonly secondFactor: SecondFactorService,
    private readonly signIns: SignInsService,
  ) {}

  async byPassword(input: Input<typeof login>, origin: Origin): Promise<SignIn> {
    const known = await this.db.manager.findOneBy(User, byLogin(input.login));
    const hash = known?.password ?? null;
    const right = await this.hasher.matches(input.password, hash, lookupKey(input.login), origin);
    if (!right || !known) throw wrongLogin();

    return this.db.transaction(async (tx) => {
      const user = await lockUserIfAny(tx, { id: known.id });
      if (user?.password !== hash) throw wrongLogin();
      await this.secondFactor.check(tx, user.id, input.code, 'SECOND_FACTOR_REQUIRED');
      return this.signIns.begin(tx, user, { ...input, method: 'password' }, origin);
    });
  }

  /** A refusal undoes the whole transaction, so the link can be tried again with a code. */
  byLink(input: Input<typeof loginByLink>, origin: Origin): Promise<SignIn> {
    return this.db.transaction(async (tx) => {
      const { user } = await this.links.spend(tx, 'login', input.token);
      await this.secondFactor.check(tx, user.id, input.code, 'SECOND_FACTOR_REQUIRED');
      await tx.update(User, user.id, { verified: true });
      const verified = { ...user, verified: true };
      return this.signIns.begin(tx, verified, { ...input, method: 'link' }, origin);
    });
  }

  async refresh(token: string, origin: Origin): Promise<SignIn> {
    const spentTooLongAgo = this.clock.after(-REFRESH_GRACE_SECONDS);
    const signIn = await this.db.transaction(async (tx) => {
      const found = await lockToken(tx, 'refresh', token, this.clock.now());
      if (!found) {
        throw new DomainError('UNAUTHORIZED', 'The refresh token has ended. Sign in again.');
      }
      const { user, record } = found;
      if (!record.used_at || record.used_at > spentTooLongAgo) {
        return this.issuer.next(tx, user, record, token, origin);
      }
      // Someone has a copy, and there is no telling who is the thief. This end must commit.
      await this.signIns.endOne(tx, user.id, Number(record.sign_in_id));
      return null;
    });
    if (signIn) return signIn;
    throw new DomainError(
      'UNAUTHORIZED',
      'The refresh token was used before, so its sign-in has been ended. Sign in again.',
    );
  }
}

function wrongLogin(): DomainError {
  return new DomainError('UNAUTHORIZED', 'The login or the password is wrong.');
}
