import { Injectable } from '@nestjs/common';
import {
  type addSignInKey,
  type createChallenge,
  DomainError,
  fieldError,
  type Input,
  type loginByKey,
  MAX_SIGN_IN_KEYS,
  type Origin,
  type Output,
  type SignIn,
  type SignInKey,
  type UserCaller,
} from '@playfield/contracts';
import { Clock, hashToken, networkOf, newToken } from '@playfield/service';
import { DataSource, type EntityManager, type FindOptionsWhere, IsNull } from 'typeorm';
import { Attempts } from '../abuse/attempts';
import { inEvenTime } from '../abuse/even-time';
import { byLogin, lockUserIfAny } from '../accounts/users';
import { MailOutbox } from '../mail/mail-outbox';
import { ProofsService } from '../passwords/proofs.service';
import { SignInsService } from '../sign-ins/sign-ins.service';
import { UserToken } from '../tokens/user-token.entity';
import { lockToken } from '../tokens/user-tokens';
import { isSignedBy, readPublicKey } from './public-keys';

const NONCE_PREFIX = 'pfn_';
const CHALLENGE_SECONDS = 120;

/** Signing in by signing a nonce. A `public_key` token with a nonce is a challenge, else a key. */
@Injectable()
export class SignInKeysService {
  constructor(
    private readonly attempts: Attempts,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly mail: MailOutbox,
    private readonly proofs: ProofsService,
    private readonly signIns: SignInsService,
  ) {}

  add(input: Input<typeof addSignInKey>, caller: UserCaller): Promise<SignInKey> {
    const detail = { name: input.name, public_key: readPublicKey(input.public_key) };
    return this.proofs.withProof(input, caller, async (tx, user) => {
      const token = hashToken(user.id + detail.public_key);
      const keys = await keysOf(tx, user.id);
      if (keys.some((key) => key.token === token)) {
        throw fieldError('CONFLICT', 'public_key', 'You have added that key already.');
      }
      if (keys.length >= MAX_SIGN_IN_KEYS) {
        throw new DomainError(
          'CONFLICT',
          `You can have ${MAX_SIGN_IN_KEYS} keys. Remove one first.`,
        );
      }
      const record = tx.create(UserToken, { type: 'public_key', token, user_id: user.id, detail });
      await tx.insert(UserToken, record);
      await this.mail.notify(tx, user, 'keyAdded');
      return present(record);
    });
  }

  async list(userId: string): Promise<SignInKey[]> {
    return (await keysOf(this.db.manager, userId)).map(present);
  }

  async remove(id: number, userId: string): Promise<void> {
    const { affected } = await this.db.manager.delete(UserToken, { ...ownKeys(userId), id });
    if (!affected) throw new DomainError('NOT_FOUND', `You have no key ${id}.`);
  }

  async challenge(login: string, { ip }: Origin): Promise<Output<typeof createChallenge>> {
    await this.attempts.take({ challengesFromAddress: networkOf(ip) });
    const nonce = newToken(NONCE_PREFIX);
    await inEvenTime(() =>
      this.db.transaction(async (tx) => {
        const user = await lockUserIfAny(tx, byLogin(login));
        if (!user || !(await tx.existsBy(UserToken, ownKeys(user.id)))) return;
        await tx.insert(UserToken, {
          type: 'public_key',
          token: hashToken(nonce),
          nonce,
          user_id: user.id,
          expires_at: this.clock.after(CHALLENGE_SECONDS),
        });
      }),
    );
    return { nonce, expires_in: CHALLENGE_SECONDS };
  }

  /** A key stands for both factors, since adding it took both. */
  login({ nonce, signature, device }: Input<typeof loginByKey>, origin: Origin): Promise<SignIn> {
    const bytes = Buffer.from(signature, 'base64');
    return inEvenTime(() =>
      this.db.transaction(async (tx) => {
        const found = await lockToken(tx, 'public_key', nonce, this.clock.now());
        const keys = found ? await keysOf(tx, found.user.id) : [];
        const key = keys.find(({ detail }) => isSignedBy(detail?.public_key ?? '', nonce, bytes));
        if (!found || !key) {
          throw new DomainError(
            'UNAUTHORIZED',
            'The signature is wrong, or the nonce is used or expired.',
          );
        }
        await tx.delete(UserToken, found.record.id);
        await tx.update(UserToken, key.id, { used_at: this.clock.now() });
        return this.signIns.begin(tx, found.user, { method: 'public_key', device }, origin);
      }),
    );
  }
}

function ownKeys(userId: string): FindOptionsWhere<UserToken> {
  return { type: 'public_key', user_id: userId, nonce: IsNull() };
}

function keysOf(db: EntityManager, userId: string): Promise<UserToken[]> {
  return db.find(UserToken, { where: ownKeys(userId), order: { id: 'ASC' } });
}

function present({ id, detail, created_at, used_at }: UserToken): SignInKey {
  return {
    id: Number(id),
    name: detail?.name ?? '',
    public_key: detail?.public_key ?? '',
    created_at: created_at.toISOString(),
    last_used_at: used_at?.toISOString() ?? null,
  };
}
