import { z } from 'zod';
import { gameRef, gameSlug, line, serialId } from '../core/fields';
import { operation } from '../core/operation';
import { keyScope } from './scopes';

export const API_KEY_PREFIX = 'pfk_';
export const MAX_API_KEYS_PER_GAME = 100;

const scopes = z.array(keyScope).min(1).max(100);

export const createApiKey = operation('auth.createApiKey', {
  summary: "Create a key for a game's back end; its secrets are shown this once",
  input: z.object({
    game: gameSlug,
    name: line(100),
    scopes: scopes.optional().describe('Without this, the key has every scope, later ones too'),
  }),
  output: z.object({ id: serialId, name: z.string(), key: z.string(), hmac_secret: z.string() }),
  errors: ['NOT_FOUND', 'CONFLICT'],
});

const keyGrant = z.object({ id: serialId, game: gameRef, scopes: scopes.nullable() });
export type KeyGrant = z.output<typeof keyGrant>;

export const verifyApiKey = operation('auth.verifyApiKey', {
  summary: 'Tell which game an API key belongs to, and what it may do',
  input: z.object({ key: z.string() }),
  output: keyGrant,
  errors: ['UNAUTHORIZED'],
});

export const listHmacSecrets = operation('auth.listHmacSecrets', {
  summary: "Give the gateway the secrets that a game's requests may be signed with",
  input: z.object({ game: z.string() }),
  output: z.object({ items: z.array(keyGrant.extend({ hmac_secret: z.string() })) }),
});
