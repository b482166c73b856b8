import { Injectable } from '@nestjs/common';
import { DomainError, fieldError, type Proof, type UserCaller } from '@playfield/contracts';
import { DataSource, type EntityManager } from 'typeorm';
import { User } from '../accounts/user.entity';
import { accountGone, lockOwnUser } from '../accounts/users';
import { SecondFactorService } from '../factors/second-factor.service';
import { PasswordHasher } from './password-hasher';

/** Locks the user, checks their second factor, and gives them. */
export type Confirm = (tx: EntityManager) => Promise<User>;

/**
 * Has a signed-in user prove themselves again, so that a stolen token cannot take the account.
 * A failure is a 403: clients take a 401 to mean that their token has expired.
 */
@Injectable()
export class ProofsService {
  constructor(
    private readonly db: DataSource,
    private readonly hasher: PasswordHasher,
    private readonly secondFactor: SecondFactorService,
  ) {}

  async withProof<Result>(
    proof: Proof,
    caller: UserCaller,
    work: (tx: EntityManager, user: User) => Promise<Result>,
  ): Promise<Result> {
    const confirm = await this.checkPassword(proof, caller);
    return this.db.transaction(async (tx) => work(tx, await confirm(tx)));
  }

  /** The slow half of a proof, which must stay outside the transaction that runs the other. */
  async checkPassword({ password, code }: Proof, caller: UserCaller): Promise<Confirm> {
    const known = await this.db.manager.findOneBy(User, { id: caller.userId });
    if (!known) throw accountGone();
    if (known.password === null) {
      throw new DomainError('CONFLICT', 'A guest cannot do this. Make a full account first.');
    }
    if (!(await this.hasher.matches(password, known.password, known.id, caller))) throw wrong();

    return async (tx) => {
      const user = await lockOwnUser(tx, caller);
      if (user.password !== known.password) throw wrong();
      await this.secondFactor.check(tx, user.id, code, 'FORBIDDEN');
      return user;
    };
  }
}

function wrong(): DomainError {
  return fieldError('FORBIDDEN', 'password', 'The password is wrong.');
}
