import { Injectable } from '@nestjs/common';
import { DomainError, type Identity } from '@playfield/contracts';
import { Clock } from '@playfield/service';
import { LRUCache } from 'lru-cache';
import passport from 'passport';
import { JWT_STRATEGY, type VerifiedToken } from './jwt.strategy';

type Middleware = (request: object, response: object, next: (error: unknown) => void) => void;

/** Verifies access tokens. A signature costs more than most requests, so each is checked once. */
@Injectable()
export class AccessTokens {
  private readonly verified = new LRUCache<string, VerifiedToken>({ max: 50_000 });

  constructor(private readonly clock: Clock) {}

  identify(token: string): Identity | Promise<Identity> {
    const known = this.verified.get(token);
    if (known && known.expiresAt > this.clock.now()) return known.identity;
    return verify(token).then((result) => {
      this.verified.set(token, result);
      return result.identity;
    });
  }
}

function verify(token: string): Promise<VerifiedToken> {
  return new Promise((resolve, reject) => {
    const done = (error: unknown, result: VerifiedToken | false, reason: unknown): void => {
      if (result) resolve(result);
      else reject(refusal(error ?? reason));
    };
    const authenticate = passport.authenticate(
      JWT_STRATEGY,
      { session: false },
      done,
    ) as Middleware;
    authenticate({ token }, {}, reject);
  });
}

function refusal(reason: unknown): DomainError {
  if (reason instanceof DomainError) return reason;
  return reason instanceof Error && reason.name === 'TokenExpiredError'
    ? new DomainError('UNAUTHORIZED', 'The access token has expired. Refresh it or sign in again.')
    : new DomainError('UNAUTHORIZED', 'The access token is not valid. Sign in again.');
}
