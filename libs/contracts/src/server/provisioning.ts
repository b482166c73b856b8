import { z } from 'zod';
import { gameRef } from '../core/fields';
import { operation } from '../core/operation';
import { countryCode } from './servers';

export const provisionServer = operation('server.provision', {
  summary: 'Get a game another server, unless one is on its way or has these seats free',
  input: z.object({ game: gameRef, seats: z.int().min(1), country: countryCode.nullable() }),
  output: z.object({ coming: z.boolean().describe('False if there is no use in waiting') }),
});
