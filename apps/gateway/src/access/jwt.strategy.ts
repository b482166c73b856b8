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

export interface VerifiedToken {
  readonly identity: UserIdentity | PlayerIdentity;
  readonly expiresAt: Date;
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

  validate(claims: (AccessClaims | PlayerClaims) & { exp: number }): VerifiedToken {
    return {
      identity:
        'game_id' in claims
          ? { kind: 'player', playerId: claims.sub, game: { id: claims.game_id, slug: claims.aud } }
          : {
              kind: 'user',
              userId: claims.sub,
              username: claims.username,
              privileges: claims.privileges,
            },
      expiresAt: new Date(claims.exp * 1000),
    };
  }
}
