import { createHmac } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Origin, SignIn } from '@playfield/contracts';
import {
  Clock,
  DataSecret,
  deriveKey,
  hashToken,
  LONGEST_TOKEN_SECONDS,
  newToken,
  Settings,
} from '@playfield/service';
import type { EntityManager } from 'typeorm';
import { AccountsService } from '../accounts/accounts.service';
import type { User } from '../accounts/user.entity';
import { refuseIfBanned } from '../bans/bans-in-force';
import { SigningKeysService } from '../tokens/signing-keys.service';
import { UserToken } from '../tokens/user-token.entity';

const REFRESH_TOKEN_PREFIX = 'pfr_';

/** Makes the pairs of tokens of a sign-in, for a user who is locked and not banned. */
@Injectable()
export class TokenIssuer {
  private readonly seriesKey: Buffer;

  constructor(
    private readonly accounts: AccountsService,
    private readonly clock: Clock,
    private readonly settings: Settings,
    private readonly signingKeys: SigningKeysService,
    secret: DataSecret,
  ) {
    this.seriesKey = deriveKey(secret.value, 'refresh-tokens');
  }

  async first(
    tx: EntityManager,
    user: User,
    signInId: number,
    origin: Origin,
    longLived?: boolean,
  ): Promise<SignIn> {
    const token = newToken(REFRESH_TOKEN_PREFIX);
    await this.store(tx, token, { user_id: user.id, sign_in_id: signInId, previous_id: null });
    const seconds = longLived ? LONGEST_TOKEN_SECONDS : undefined;
    return this.pair(tx, user, signInId, token, origin, seconds);
  }

  /**
   * Spends a refresh token, and gives the one that its series has come to. Each follows from the
   * one before under a secret key, so refreshes that race get the same one, and none is stored.
   */
  async next(
    tx: EntityManager,
    user: User,
    spent: UserToken,
    token: string,
    origin: Origin,
  ): Promise<SignIn> {
    const successor = this.successorOf(token);
    const { id, user_id, sign_in_id } = spent;
    if (spent.used_at) {
      const following = await tx.findOneByOrFail(UserToken, { previous_id: id });
      if (following.used_at) return this.next(tx, user, following, successor, origin);
    } else {
      await tx.update(UserToken, id, { used_at: this.clock.now() });
      await this.store(tx, successor, { user_id, sign_in_id, previous_id: id });
    }
    return this.pair(tx, user, Number(sign_in_id), successor, origin);
  }

  private successorOf(token: string): string {
    return (
      REFRESH_TOKEN_PREFIX + createHmac('sha256', this.seriesKey).update(token).digest('base64url')
    );
  }

  private async store(
    tx: EntityManager,
    token: string,
    series: Pick<UserToken, 'user_id' | 'sign_in_id' | 'previous_id'>,
  ): Promise<void> {
    const expires_at = this.refreshExpiry();
    await tx.insert(UserToken, { ...series, type: 'refresh', token: hashToken(token), expires_at });
  }

  private async pair(
    tx: EntityManager,
    user: User,
    sid: number,
    refreshToken: string,
    { ip }: Origin,
    seconds: number = this.settings.accessTokenSeconds,
  ): Promise<SignIn> {
    const account = await this.accounts.present(tx, user);
    await refuseIfBanned(tx, this.clock.now(), account, ip);
    await tx.query(
      `UPDATE sign_ins
       SET ip = $2, refreshed_at = $3, expires_at = $4, jwts_expire_at = greatest(jwts_expire_at, $5)
       WHERE id = $1`,
      [sid, ip, this.clock.now(), this.refreshExpiry(), this.clock.after(seconds)],
    );
    const claims = { sub: user.id, sid, username: user.username, privileges: account.privileges };
    return {
      access_token: this.signingKeys.sign(claims, seconds),
      refresh_token: refreshToken,
      expires_in: seconds,
      user: account,
    };
  }

  private refreshExpiry(): Date {
    return this.clock.after(this.settings.refreshTokenDays * 86_400);
  }
}
