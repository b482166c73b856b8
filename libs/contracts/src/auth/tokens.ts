import { z } from 'zod';
import { nothing } from '../core/fields';
import { operation } from '../core/operation';
import { signIn } from './accounts';
import type { Privilege } from './privileges';

export const TOKEN_ISSUER = 'playfield';

/** The claims of an access token, beside the registered ones. */
export interface AccessClaims {
  readonly sub: string;
  readonly username: string;
  readonly privileges: readonly Privilege[];
}

/** The claims of a player token. Its audience is the game's slug. */
export interface PlayerClaims {
  readonly sub: string;
  readonly aud: string;
  readonly game_id: number;
  /** The sign-in or the API key that it was issued to. It ends with them. */
  readonly sid?: number;
  readonly key_id?: number;
}

export const refresh = operation('auth.refresh', {
  summary: 'Exchange a refresh token for a new pair of tokens',
  input: z.object({ refresh_token: z.string().min(1).max(256) }),
  output: signIn,
  errors: ['UNAUTHORIZED'],
});

export const publicKey = z.object({
  kid: z.string(),
  kty: z.literal('EC'),
  crv: z.literal('P-256'),
  alg: z.literal('ES256'),
  use: z.literal('sig'),
  x: z.string(),
  y: z.string(),
});
export type PublicKey = z.output<typeof publicKey>;

export const listPublicKeys = operation('auth.listPublicKeys', {
  summary: 'List the keys that verify access tokens, as a JSON Web Key Set',
  input: nothing,
  output: z.object({ keys: z.array(publicKey) }),
});
