import { Injectable } from '@nestjs/common';
import { type changeEmail, DomainError, type Input, type UserCaller } from '@playfield/contracts';
import { DataSource } from 'typeorm';
import { LinksService } from '../mail/links.service';
import { MailOutbox } from '../mail/mail-outbox';
import { ProofsService } from '../passwords/proofs.service';
import { lookupKey } from './lookup-key';
import { User } from './user.entity';
import { emailTaken, explainClash, lockOwnUser } from './users';

/** Verifying an account's e-mail address, and moving to another. */
@Injectable()
export class AddressesService {
  constructor(
    private readonly db: DataSource,
    private readonly links: LinksService,
    private readonly mail: MailOutbox,
    private readonly proofs: ProofsService,
  ) {}

  requestVerification(caller: UserCaller): Promise<void> {
    return this.db.transaction(async (tx) => {
      const user = await lockOwnUser(tx, caller);
      if (user.verified) throw new DomainError('CONFLICT', 'Your address is already verified.');
      await this.links.sendOnRequest(tx, user, 'activation', caller);
    });
  }

  verify(token: string): Promise<void> {
    return this.db.transaction(async (tx) => {
      const { user } = await this.links.spend(tx, 'activation', token);
      await tx.update(User, user.id, { verified: true });
    });
  }

  requestChange({ email, ...proof }: Input<typeof changeEmail>, caller: UserCaller): Promise<void> {
    return this.proofs.withProof(proof, caller, async (tx, user) => {
      const holder = await tx.findOneBy(User, { email_key: lookupKey(email) });
      if (holder && holder.id !== user.id) throw emailTaken();
      // An earlier request may have gone to a mistyped address, and so to a stranger.
      await this.links.cancel(tx, user.id, ['generic']);
      await this.links.sendOnRequest(tx, { ...user, email }, 'generic', caller);
    });
  }

  confirmChange(token: string): Promise<void> {
    return this.db.transaction(async (tx) => {
      const { user, sentTo: email } = await this.links.spend(tx, 'generic', token);
      await tx
        .update(User, user.id, { email, email_key: lookupKey(email), verified: true })
        .catch(explainClash);
      await this.links.cancel(tx, user.id);
      await this.mail.notify(tx, user, 'emailChanged');
    });
  }
}
