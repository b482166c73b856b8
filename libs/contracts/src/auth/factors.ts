import { z } from 'zod';
import { line, longId, nothing, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { HASHING_DEADLINE_MS, loginName, proof, signInOptions } from './fields';
import { signIn } from './sign-ins';

export const MAX_SIGN_IN_KEYS = 20;

const recoveryCodes = z.object({
  recovery_codes: z.array(z.string()).describe('Each works once. They are not shown again'),
});

export const startTotp = operation('auth.startTotp', {
  summary: 'Make a secret for an authenticator app; it counts once it is confirmed',
  input: proof,
  output: z.object({ secret: z.string(), uri: z.string().describe('For a QR code') }),
  errors: ['CONFLICT'],
  deadlineMs: HASHING_DEADLINE_MS,
});

export const confirmTotp = operation('auth.confirmTotp', {
  summary: "Turn the second factor on with the app's first code",
  input: z.object({ code: z.string().max(64) }),
  output: recoveryCodes,
  errors: ['CONFLICT'],
});

export const disableTotp = operation('auth.disableTotp', {
  summary: 'Turn the second factor off',
  input: proof,
  output: nothing,
  errors: ['CONFLICT'],
  deadlineMs: HASHING_DEADLINE_MS,
});

export const renewRecoveryCodes = operation('auth.renewRecoveryCodes', {
  summary: 'Replace the recovery codes',
  input: proof,
  output: recoveryCodes,
  errors: ['CONFLICT'],
  deadlineMs: HASHING_DEADLINE_MS,
});

export const signInKey = z
  .object({
    id: longId,
    name: z.string(),
    public_key: z.string(),
    created_at: timestamp,
    last_used_at: timestamp.nullable(),
  })
  .meta({ id: 'SignInKey' });
export type SignInKey = z.output<typeof signInKey>;

export const addSignInKey = operation('auth.addSignInKey', {
  summary: 'Add a public key whose holder may sign in',
  input: proof.extend({
    name: line(100),
    public_key: z
      .string()
      .max(4_096)
      .describe('Ed25519, P-256 or RSA, as SubjectPublicKeyInfo in PEM or in base64'),
  }),
  output: signInKey,
  errors: ['CONFLICT'],
  deadlineMs: HASHING_DEADLINE_MS,
});

export const listSignInKeys = operation('auth.listSignInKeys', {
  summary: "List the caller's public keys",
  input: nothing,
  output: z.object({ items: z.array(signInKey), next_cursor: z.null() }),
});

export const removeSignInKey = operation('auth.removeSignInKey', {
  summary: "Remove one of the caller's public keys",
  input: z.object({ id: longId }),
  output: nothing,
  errors: ['NOT_FOUND'],
});

export const createChallenge = operation('auth.createChallenge', {
  summary: 'Get a nonce to sign; the answer looks the same if there is no such account',
  input: z.object({ login: loginName }),
  output: z.object({ nonce: z.string(), expires_in: z.int() }),
});

export const loginByKey = operation('auth.loginByKey', {
  summary: "Sign in with the signature of a challenge's nonce",
  input: z.object({
    nonce: z.string().min(1).max(256),
    signature: z.string().min(1).max(2_048).describe("Of the nonce's text, in base64"),
    ...signInOptions.shape,
  }),
  output: signIn,
  errors: ['UNAUTHORIZED', 'BANNED', 'DEACTIVATED'],
});
