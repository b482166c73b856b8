import { Injectable } from '@nestjs/common';
import { PassportStrategy } from '@nestjs/passport';
import { type AccessClaims, TOKEN_ISSUER, type UserIdentity } from '@playfield/contracts';
import { Strategy } from 'passport-jwt';
import { PublicKeys } from './public-keys';

export const JWT_STRATEGY = 'jwt';

export interface VerifiedToken {
  readonly identity: UserIdentity;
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

  validate({ sub, username, privileges, exp }: AccessClaims & { exp: number }): VerifiedToken {
    return {
      identity: { kind: 'user', userId: sub, username, privileges },
      expiresAt: new Date(exp * 1000),
    };
  }
}
