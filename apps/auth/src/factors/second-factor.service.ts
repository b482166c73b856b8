import { Injectable } from '@nestjs/common';
import {
  DomainError,
  type ErrorCode,
  fieldError,
  type Output,
  type startTotp,
} from '@playfield/contracts';
import { Clock, hashToken, SecretBox } from '@playfield/service';
import { Secret, TOTP } from 'otpauth';
import { type EntityManager, IsNull, MoreThan, Not } from 'typeorm';
import { Attempts } from '../abuse/attempts';
import type { User } from '../accounts/user.entity';
import { MailOutbox } from '../mail/mail-outbox';
import { readableCode } from '../tokens/readable-code';
import { UserToken } from '../tokens/user-token.entity';
import { removeTokens } from '../tokens/user-tokens';

const SETUP_SECONDS = 900;
const RECOVERY_CODES = 10;
const TOTP_CODE = /^\d{6}$/;

/** TOTP and its recovery codes. Every method expects the user to be locked in the transaction. */
@Injectable()
export class SecondFactorService {
  constructor(
    private readonly attempts: Attempts,
    private readonly clock: Clock,
    private readonly mail: MailOutbox,
    private readonly secrets: SecretBox,
  ) {}

  /** Spends the code, if the user has a second factor. */
  async check(
    tx: EntityManager,
    userId: string,
    given: string | undefined,
    refusal: ErrorCode,
  ): Promise<void> {
    const totp = await this.confirmed(tx, userId);
    if (!totp) return;
    const code = tidy(given ?? '');
    if (!code) {
      throw fieldError(
        refusal,
        'code',
        'Give the code from your authenticator app, or a recovery code.',
      );
    }
    const right = await this.attempts.guess({ codesForUser: userId }, () =>
      TOTP_CODE.test(code) ? this.spendTotp(tx, totp, code) : this.spendRecovery(tx, userId, code),
    );
    if (!right) throw fieldError(refusal, 'code', 'The code is wrong, or has been used.');
  }

  async start(tx: EntityManager, user: User): Promise<Output<typeof startTotp>> {
    if (await this.isOn(tx, user.id)) {
      throw new DomainError('CONFLICT', 'You have a second factor. Turn it off first.');
    }
    const secret = new Secret({ size: 20 });
    await removeTokens(tx, user.id, ['totp']);
    await tx.insert(UserToken, {
      type: 'totp',
      token: this.secrets.seal(secret.base32),
      user_id: user.id,
      expires_at: this.clock.after(SETUP_SECONDS),
    });
    const uri = new TOTP({ issuer: 'Playfield', label: user.username, secret }).toString();
    return { secret: secret.base32, uri };
  }

  async confirm(tx: EntityManager, userId: string, code: string): Promise<string[]> {
    const pending = await tx.findOneBy(UserToken, {
      type: 'totp',
      user_id: userId,
      expires_at: MoreThan(this.clock.now()),
    });
    if (!pending)
      throw new DomainError('CONFLICT', 'No second factor is being set up. Start again.');
    const right = await this.attempts.guess({ codesForUser: userId }, () =>
      this.spendTotp(tx, pending, tidy(code)),
    );
    if (!right) {
      throw fieldError('INVALID_INPUT', 'code', "The code is wrong. Check your device's clock.");
    }
    return this.renewRecoveryCodes(tx, userId);
  }

  async renewRecoveryCodes(tx: EntityManager, userId: string): Promise<string[]> {
    if (!(await this.isOn(tx, userId))) throw notOn();
    const codes = Array.from({ length: RECOVERY_CODES }, readableCode);
    await removeTokens(tx, userId, ['recovery']);
    await tx.insert(
      UserToken,
      codes.map((code) => recoveryToken(userId, code)),
    );
    return codes.map((code) => code.replace(/.{4}(?!$)/g, '$&-'));
  }

  async remove(tx: EntityManager, user: User): Promise<void> {
    if (!(await this.isOn(tx, user.id))) throw notOn();
    await removeTokens(tx, user.id, ['totp', 'recovery']);
    await this.mail.notify(tx, user, 'secondFactorRemoved');
  }

  async isOn(tx: EntityManager, userId: string): Promise<boolean> {
    return (await this.confirmed(tx, userId)) !== null;
  }

  private confirmed(tx: EntityManager, userId: string): Promise<UserToken | null> {
    return tx.findOneBy(UserToken, { type: 'totp', user_id: userId, used_at: Not(IsNull()) });
  }

  /** A code counts for the step before and after ours, and only for a later step than the last. */
  private async spendTotp(tx: EntityManager, record: UserToken, code: string): Promise<boolean> {
    if (!TOTP_CODE.test(code)) return false;
    const totp = new TOTP({ secret: Secret.fromBase32(this.secrets.open(record.token)) });
    const now = this.clock.now();
    const drift = totp.validate({ token: code, timestamp: now.getTime(), window: 1 });
    if (drift === null) return false;
    const step = totp.counter({ timestamp: now.getTime() }) + drift;
    if (step <= Number(record.nonce)) return false;
    await tx.update(UserToken, record.id, { nonce: String(step), used_at: now, expires_at: null });
    return true;
  }

  private async spendRecovery(tx: EntityManager, userId: string, code: string): Promise<boolean> {
    return (await tx.delete(UserToken, recoveryToken(userId, code))).affected === 1;
  }
}

/** Apps show a code with a space in it, and recovery codes are copied by hand. */
function tidy(code: string): string {
  return code.normalize('NFKC').replace(/[\s-]/g, '').toLowerCase();
}

function recoveryToken(
  userId: string,
  code: string,
): Pick<UserToken, 'type' | 'user_id' | 'token'> {
  return { type: 'recovery', user_id: userId, token: hashToken(userId + code) };
}

function notOn(): DomainError {
  return new DomainError('CONFLICT', 'You have no second factor.');
}
