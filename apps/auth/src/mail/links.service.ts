import { Injectable } from '@nestjs/common';
import { DomainError, type Origin } from '@playfield/contracts';
import { Clock, hashToken, networkOf, newToken, publicUrlOf, Settings } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { Attempts } from '../abuse/attempts';
import { inEvenTime } from '../abuse/even-time';
import { lookupKey } from '../accounts/lookup-key';
import type { User } from '../accounts/user.entity';
import { lockUserIfAny } from '../accounts/users';
import { LINK_TYPES, type LinkType, UserToken } from '../tokens/user-token.entity';
import { findToken, lockToken, removeTokens } from '../tokens/user-tokens';
import { linkLetter, LINKS } from './letters';
import { MailOutbox } from './mail-outbox';

const LINK_TOKEN_PREFIX = 'pfm_';

/** Mails one-time tokens, and takes them back. */
@Injectable()
export class LinksService {
  constructor(
    private readonly attempts: Attempts,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly mail: MailOutbox,
    private readonly settings: Settings,
  ) {}

  async send(tx: EntityManager, user: User, type: LinkType): Promise<void> {
    const email = addressOf(user);
    const token = newToken(LINK_TOKEN_PREFIX);
    const expires_at = this.clock.after(LINKS[type].seconds);
    await tx.insert(UserToken, {
      type,
      token: hashToken(token),
      user_id: user.id,
      detail: { email },
      expires_at,
    });
    const letter = linkLetter(type, user.username, publicUrlOf(this.settings), token);
    await this.mail.add(tx, user.id, { ...letter, to: email }, expires_at);
  }

  async sendOnRequest(
    tx: EntityManager,
    user: User,
    type: LinkType,
    origin: Origin,
  ): Promise<void> {
    await this.countRequest(addressOf(user), origin);
    await this.send(tx, user, type);
  }

  /** For strangers, who learn nothing of the address: not from the answer, its time or a limit. */
  async sendIfKnown(email: string, type: LinkType, origin: Origin): Promise<void> {
    await this.countRequest(email, origin);
    await inEvenTime(() =>
      this.db.transaction(async (tx) => {
        const user = await lockUserIfAny(tx, { email_key: lookupKey(email) });
        if (user) await this.send(tx, user, type);
      }),
    );
  }

  async check(db: EntityManager, type: LinkType, token: string): Promise<void> {
    if (!(await findToken(db, type, token, this.clock.now()))) throw deadLink();
  }

  /** Locks the token's user, and ends the token together with their others of its type. */
  async spend(
    tx: EntityManager,
    type: LinkType,
    token: string,
  ): Promise<{ user: User; sentTo: string }> {
    const found = await lockToken(tx, type, token, this.clock.now());
    if (!found?.record.detail?.email) throw deadLink();
    await this.cancel(tx, found.user.id, [type]);
    return { user: found.user, sentTo: found.record.detail.email };
  }

  cancel(
    tx: EntityManager,
    userId: string,
    types: readonly LinkType[] = LINK_TYPES,
  ): Promise<void> {
    return removeTokens(tx, userId, types);
  }

  private countRequest(email: string, { ip }: Origin): Promise<void> {
    return this.attempts.take({
      mailsToRecipient: lookupKey(email),
      mailsFromAddress: networkOf(ip),
    });
  }
}

function addressOf({ email }: User): string {
  if (email) return email;
  throw new DomainError('CONFLICT', 'This account has no e-mail address.');
}

function deadLink(): DomainError {
  return new DomainError(
    'UNAUTHORIZED',
    'This link is used, expired or mistyped. Ask for a new one.',
  );
}
