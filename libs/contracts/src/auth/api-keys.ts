import { z } from 'zod';
import { gameRef, gameSlug, line, nothing, serialId, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { keyScope } from './scopes';

export const API_KEY_PREFIX = 'pfk_';
export const MAX_API_KEYS_PER_GAME = 100;

const scopes = z.array(keyScope).min(1).max(100);

export const apiKey = z
  .object({
    id: serialId,
    name: z.string(),
    prefix: z.string().describe('How the key starts, to tell it from others'),
    scopes: scopes.nullable().describe('Null for every scope'),
    created_at: timestamp,
    last_used_at: timestamp.nullable().describe('Right to within a few seconds'),
    revoked_at: timestamp.nullable(),
  })
  .meta({ id: 'ApiKey' });
export type ApiKey = z.output<typeof apiKey>;

export const createApiKey = operation('auth.createApiKey', {
  summary: "Create a key for a game's back end; its secrets are shown this once",
  input: z.object({
    game: gameSlug,
    name: line(100),
    scopes: scopes.optional().describe('Without this, the key has every scope, later ones too'),
  }),
  output: apiKey.extend({ key: z.string(), hmac_secret: z.string() }),
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const listApiKeys = operation('auth.listApiKeys', {
  summary: "List a game's keys, the newest first",
  input: pageRequest.extend({ game: gameSlug }),
  output: page(apiKey),
  errors: ['NOT_FOUND'],
});

export const revokeApiKey = operation('auth.revokeApiKey', {
  summary: 'Revoke a key, with its HMAC secret and the player tokens that it issued',
  input: z.object({ game: gameSlug, id: serialId }),
  output: nothing,
  errors: ['NOT_FOUND'],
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

export const markKeysUsed = operation('auth.markKeysUsed', {
  summary: 'Note that a gateway has seen these keys in the last few seconds',
  input: z.object({ ids: z.array(serialId) }),
  output: nothing,
});
