import { Injectable } from '@nestjs/common';
import { type Account, DomainError, type SignIn } from '@playfield/contracts';
import { firstRow } from '@playfield/database';
import { Clock, Every, hashToken, newToken, Settings } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { AccountsService } from '../accounts/accounts.service';
import { SigningKeysService } from './signing-keys.service';

const REFRESH_TOKEN_PREFIX = 'pfr_';

@Injectable()
export class TokensService {
  constructor(
    private readonly accounts: AccountsService,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly settings: Settings,
    private readonly signingKeys: SigningKeysService,
  ) {}

  signIn(account: Account): Promise<SignIn> {
    return this.issue(this.db.manager, account, null);
  }

  /** A refresh token works once, and its successor points back to it. */
  refresh(token: string): Promise<SignIn> {
    return this.db.transaction(async (tx) => {
      const spent = await firstRow<{ id: number; user_id: string }>(
        tx,
        `UPDATE user_tokens SET used_at = $2
         WHERE token = $1 AND type = 'refresh' AND used_at IS NULL AND expires_at > $2
         RETURNING id, user_id`,
        [hashToken(token), this.clock.now()],
      );
      if (!spent) {
        throw new DomainError(
          'UNAUTHORIZED',
          'The refresh token is used or expired. Sign in again.',
        );
      }
      return this.issue(tx, await this.accounts.get(spent.user_id, tx), spent.id);
    });
  }

  @Every(3_600)
  async pruneExpired(): Promise<void> {
    await this.db.query('DELETE FROM user_tokens WHERE expires_at < $1', [this.clock.now()]);
  }

  private async issue(
    db: EntityManager,
    user: Account,
    previousId: number | null,
  ): Promise<SignIn> {
    const { accessTokenSeconds, refreshTokenDays } = this.settings;
    const refreshToken = newToken(REFRESH_TOKEN_PREFIX);
    await db.query(
      `INSERT INTO user_tokens (token, type, user_id, previous_id, expires_at)
       VALUES ($1, 'refresh', $2, $3, $4)`,
      [hashToken(refreshToken), user.id, previousId, this.clock.after(refreshTokenDays * 86_400)],
    );
    const claims = { sub: user.id, username: user.username, privileges: user.privileges };
    return {
      access_token: this.signingKeys.sign(claims, accessTokenSeconds),
      refresh_token: refreshToken,
      expires_in: accessTokenSeconds,
      user,
    };
  }
}
