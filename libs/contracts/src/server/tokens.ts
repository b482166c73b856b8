import { z } from 'zod';
import { signal } from '../core/event';
import { gameRef, nothing, serialId } from '../core/fields';
import { operation } from '../core/operation';
import { serverAddress } from './servers';

export const SERVER_TOKEN_PREFIX = 'pfs_';

const newToken = z.object({ token: z.string() });

export const replaceServerToken = operation('server.replaceToken', {
  summary: 'Give one of your servers a new token; the old one stops working at once',
  input: serverAddress,
  output: newToken,
  errors: ['NOT_FOUND'],
});

export const rotateServerToken = operation('server.rotateToken', {
  summary: 'Give the calling server a new token; the old one works until the new one is used',
  input: nothing,
  output: newToken,
});

export const verifyServerToken = operation('server.verifyToken', {
  summary: 'Tell which server a token belongs to',
  input: z.object({ token: z.string() }),
  output: z.object({
    id: serialId,
    game: gameRef,
    trusted: z.boolean(),
    own_players_only: z.boolean(),
  }),
  errors: ['UNAUTHORIZED'],
});

export const serverAccessChanged = signal('server.access_changed', {
  summary: "A server's token no longer works, or stands for another game or degree of trust",
  payload: z.object({ server_id: serialId }),
});
