import { Injectable } from '@nestjs/common';
import {
  DomainError,
  getPrivileges,
  type Identity,
  type Origin,
  systemCaller,
  type UserIdentity,
} from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import { Clock } from '@playfield/service';
import { LRUCache } from 'lru-cache';
import passport from 'passport';
import { LookupCache } from '../caching/lookup-cache';
import { AccessFeed } from './access-feed';
import { JWT_STRATEGY, type VerifiedToken } from './jwt.strategy';

type Middleware = (request: object, response: object, next: (error: unknown) => void) => void;

/** Verifies JWTs. A signature costs more than most requests, so each is checked once. */
@Injectable()
export class AccessTokens {
  private readonly verified = new LRUCache<string, VerifiedToken>({ max: 50_000 });
  private readonly privileges = new LookupCache<{ privileges: string[] }>({
    max: 50_000,
    freshMs: 300_000,
  });

  constructor(
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly feed: AccessFeed,
  ) {}

  identify(token: string, origin: Origin): Identity | Promise<Identity> {
    const known = this.verified.get(token);
    if (known && known.expiresAt > this.clock.now().getTime()) return this.holder(known, origin);
    return verify(token).then((result) => {
      this.verified.set(token, result);
      return this.holder(result, origin);
    });
  }

  /** Who the token stands for now, given all that has happened since it was signed. */
  private holder(
    { identity, signInId, keyId, issuedAt }: VerifiedToken,
    origin: Origin,
  ): Identity | Promise<Identity> {
    const { known, loaded } = this.feed;
    if (!loaded) {
      throw new DomainError('UNAVAILABLE', 'Tokens cannot be checked yet. Try again shortly.');
    }
    if (signInId && known.endedSignIns.has(signInId)) {
      throw new DomainError('UNAUTHORIZED', 'This sign-in has ended. Sign in again.');
    }
    if (keyId && known.revokedKeys.has(keyId)) {
      throw new DomainError('UNAUTHORIZED', 'The API key that issued this token has been revoked.');
    }
    if (identity.kind === 'player') return identity;

    const state = known.privilegesNewerThan(identity.userId, issuedAt);
    if (!state) return identity;
    // By sign-in, since a guest who becomes a full account gains privileges with a new one.
    const held = this.privileges.get(`${signInId} ${state}`, () =>
      this.bus.call(getPrivileges, { user_id: identity.userId }, systemCaller(origin)),
    );
    const updated = (now: { privileges: string[] }): UserIdentity => ({ ...identity, ...now });
    return held instanceof Promise ? held.then(updated) : updated(held);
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
