import { z } from 'zod';
import { event } from '../core/event';
import { longId, serialId, timestamp } from '../core/fields';
import { serverType } from './servers';

/** What placement needs to know of a server. Of two states, the higher `version` holds. */
export const serverState = z.object({
  id: serialId,
  version: longId,
  type: serverType,
  game_id: serialId.nullable().describe('Null if it runs nothing, or is gone'),
  host: z.string().nullable(),
  port: z.int().nullable(),
  country: z.string().nullable(),
  max_players: z.int().nullable(),
  trusted: z.boolean(),
  active: z.boolean(),
  quarantine: z.boolean(),
  alive_until: timestamp.nullable(),
});
export type ServerState = z.output<typeof serverState>;

export const serverChanged = event('server.changed', {
  summary: 'A server was changed or removed, other than by a plain heartbeat',
  payload: serverState,
});
