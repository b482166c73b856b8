import { z } from 'zod';
import type { PlayerMessage } from '../../browser-game/src/messages';
import { RUN_TICKS } from '../../browser-game/src/rules';

const playerMessage: z.ZodType<PlayerMessage> = z.discriminatedUnion('type', [
  z.object({ type: z.literal('join'), ticket: z.string() }),
  z.object({ type: z.literal('start') }),
  z.object({ type: z.literal('finish'), hops: z.array(z.int()).max(RUN_TICKS) }),
]);

/** Anyone can connect and send anything, so nothing is used before it is checked. */
export function readMessage(text: string): PlayerMessage {
  try {
    return playerMessage.parse(JSON.parse(text));
  } catch {
    throw new Error('That is not a message of this game.');
  }
}
