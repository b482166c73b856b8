import { Controller } from '@nestjs/common';
import {
  beginExport,
  type Caller,
  confirmDeactivation,
  confirmErasure,
  deactivate,
  eraseMe,
  fieldError,
  type Input,
  type Nothing,
  type Proof,
  requestDeactivation,
  requestErasure,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { Audit, Clock } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { Attempts } from '../abuse/attempts';
import type { User } from '../accounts/user.entity';
import { lockOwnUser } from '../accounts/users';
import { refuseIfBanned } from '../bans/bans-in-force';
import { LinksService } from '../mail/links.service';
import { ProofsService } from '../passwords/proofs.service';
import { lockAuthority } from '../roles/authority';
import { LeavingService } from './leaving.service';

/** A user confirms that they are leaving with their password, or with a mailed link. */
@Controller()
export class LeavingController {
  constructor(
    private readonly attempts: Attempts,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly leaving: LeavingService,
    private readonly links: LinksService,
    private readonly proofs: ProofsService,
  ) {}

  @Handles(deactivate)
  async deactivate(proof: Proof, caller: UserCaller): Promise<Nothing> {
    const confirm = await this.proofs.checkPassword(proof, caller);
    return this.inTurn(async (tx) => this.leaving.deactivate(tx, await confirm(tx), false, caller));
  }

  @Handles(requestDeactivation)
  requestDeactivation(_: Nothing, caller: UserCaller): Promise<Nothing> {
    return this.mailLink('deactivation', caller);
  }

  @Handles(confirmDeactivation)
  confirmDeactivation(
    { token }: Input<typeof confirmDeactivation>,
    caller: Caller,
  ): Promise<Nothing> {
    return this.inTurn(async (tx) => {
      const { user } = await this.links.spend(tx, 'deactivation', token);
      await this.leaving.deactivate(tx, user, false, caller);
    });
  }

  @Handles(eraseMe)
  async erase({ password, code }: Input<typeof eraseMe>, caller: UserCaller): Promise<Nothing> {
    const confirm = password
      ? await this.proofs.checkPassword({ password, code }, caller)
      : (tx: EntityManager) => lockGuest(tx, caller);
    return this.inTurn(async (tx) => this.leaving.erase(tx, await confirm(tx), caller));
  }

  @Handles(requestErasure)
  requestErasure(_: Nothing, caller: UserCaller): Promise<Nothing> {
    return this.mailLink('gdpr', caller);
  }

  @Handles(confirmErasure)
  confirmErasure({ token }: Input<typeof confirmErasure>, caller: Caller): Promise<Nothing> {
    return this.inTurn(async (tx) => {
      const { user } = await this.links.spend(tx, 'gdpr', token);
      await refuseIfBanned(tx, this.clock.now(), { id: user.id, privileges: [] });
      await this.leaving.erase(tx, user, caller);
    });
  }

  @Handles(beginExport)
  async beginExport(_: Nothing, caller: UserCaller): Promise<Nothing> {
    await this.attempts.take({ exportsByUser: caller.userId });
    await this.db.transaction((tx) =>
      this.audit.record(tx, caller, { action: 'user.export', target: ['user', caller.userId] }),
    );
    return {};
  }

  private mailLink(type: 'deactivation' | 'gdpr', caller: UserCaller): Promise<Nothing> {
    return this.db.transaction(async (tx) => {
      await this.links.sendOnRequest(tx, await lockOwnUser(tx, caller), type, caller);
      return {};
    });
  }

  private inTurn(work: (tx: EntityManager) => Promise<void>): Promise<Nothing> {
    return this.db.transaction(async (tx) => {
      await lockAuthority(tx);
      await work(tx);
      return {};
    });
  }
}

async function lockGuest(tx: EntityManager, caller: UserCaller): Promise<User> {
  const user = await lockOwnUser(tx, caller);
  if (user.password !== null)
    throw fieldError('INVALID_INPUT', 'password', 'password is required.');
  return user;
}
