import { Injectable } from '@nestjs/common';
import { PassportStrategy } from '@nestjs/passport';
import {
  type AccessClaims,
  type PlayerClaims,
  type PlayerIdentity,
  TOKEN_ISSUER,
  type UserIdentity,
} from '@playfield/contracts';
import { Strategy } from 'passport-jwt';
import { PublicKeys } from './public-keys';

export const JWT_STRATEGY = 'jwt';

type Claims = (AccessClaims | PlayerClaims) & { readonly iat: number; readonly exp: number };

export interface VerifiedToken {
  readonly identity: UserIdentity | PlayerIdentity;
  /** What the token ends with: a sign-in, or the API key that issued it. */
  readonly signInId?: number;
  readonly keyId?: number;
  /** In Unix milliseconds. */
  readonly issuedAt: number;
  readonly expiresAt: number;
}

@Injectable()
export class JwtStrategy extends PassportStrategy(Strategy, JWT_STRATEGY) {
  constructor(publicKeys: PublicKeys) {
    super({
      jwtFromRequest: ({ token }: { token: string }) => token,
      algorithms: ['ES256'],
      issuer: TOKEN_ISSUER,
      secretOrKeyProvider: (_request, token: string, done) => {
        publicKeys.forToken(token).then((key) => done(null, key), done);
      },
    });
  }

  validate(claims: Claims): VerifiedToken {
    const life = {
      signInId: claims.sid,
      issuedAt: claims.iat * 1000,
      expiresAt: claims.exp * 1000,
    };
    if ('game_id' in claims) {
      const game = { id: claims.game_id, slug: claims.aud };
      return {
        ...life,
        keyId: claims.key_id,
        identity: { kind: 'player', playerId: claims.sub, game },
      };
    }
    const { sub: userId, sid: signInId, username, privileges } = claims;
    return { ...life, identity: { kind: 'user', userId, signInId, username, privileges } };
  }
}
