import { z } from 'zod';
import { signal } from '../core/event';
import { serialId } from '../core/fields';

export const serverTokenRevoked = signal('server.token_revoked', {
  summary: "A server's token no longer works",
  payload: z.object({ server_id: serialId }),
});
