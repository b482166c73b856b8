import { z } from 'zod';
import { nothing, timestamp } from '../core/fields';
import { operation } from '../core/operation';

export const TOKEN_ISSUER = 'playfield';

/** The claims of an access token, beside the registered ones. */
export interface AccessClaims {
  readonly sub: string;
  /** The sign-in that it belongs to, and ends with. */
  readonly sid: number;
  readonly username: string;
  readonly privileges: readonly string[];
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

export const rotateSigningKey = operation('auth.rotateSigningKey', {
  summary: 'Sign with a new key; the old one still verifies the tokens that it signed',
  input: nothing,
  output: z.object({ kid: z.string(), signs_from: timestamp }),
});
