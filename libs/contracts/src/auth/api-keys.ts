import { z } from 'zod';
import { gameRef, gameSlug, line, serialId } from '../core/fields';
import { operation } from '../core/operation';

export const API_KEY_PREFIX = 'pfk_';
export const MAX_API_KEYS_PER_GAME = 100;

export const createApiKey = operation('auth.createApiKey', {
  summary: "Create a key for a game's back end; its secrets are shown this once",
  input: z.object({ game: gameSlug, name: line(100) }),
  output: z.object({ id: serialId, name: z.string(), key: z.string(), hmac_secret: z.string() }),
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const verifyApiKey = operation('auth.verifyApiKey', {
  summary: 'Tell which game an API key belongs to',
  input: z.object({ key: z.string() }),
  output: z.object({ id: serialId, game: gameRef }),
  errors: ['UNAUTHORIZED'],
});
