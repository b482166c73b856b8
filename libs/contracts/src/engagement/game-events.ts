import { z } from 'zod';
import { foldedPlayerId, gameSlug, jsonObject, line, playerId, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { moment } from './definitions';
import { tenant } from './tenant';

export const gameEvent = z
  .object({
    event_id: z.string(),
    event_type: z.string(),
    user_id: playerId,
    timestamp,
    attributes: z.record(z.string(), z.unknown()),
  })
  .meta({ id: 'GameEvent' });
export type GameEvent = z.output<typeof gameEvent>;

export const listGameEvents = operation('engagement.listEvents', {
  summary: 'List what players did in a game, the newest first',
  input: pageRequest.extend({ game: gameSlug }),
  output: page(gameEvent),
  errors: ['NOT_FOUND'],
});

/** The start of the ids of the platform's own events. */
export const PLATFORM_EVENT = 'platform:';

export const eventType = line(100);
const eventId = z.string().min(1).max(255);

const sentEvent = z.object({
  event_id: eventId
    .refine((id) => !id.startsWith(PLATFORM_EVENT), `must not start with "${PLATFORM_EVENT}"`)
    .describe('Unique in the game: an id that comes again is not counted again'),
  event_type: eventType,
  user_id: foldedPlayerId,
  timestamp: moment.nullish().describe('When it happened; now by default'),
  attributes: jsonObject(4_096).nullish(),
});
export type SentEvent = z.output<typeof sentEvent>;

const receipt = z.object({
  status: z.literal('accepted'),
  event_id: z.string(),
  duplicate: z.literal(true).optional().describe('If an event with this id had come before'),
});
export type EventReceipt = z.output<typeof receipt>;

export const sendEvent = operation('engagement.sendEvent', {
  summary:
    'Report what a player did. The answer comes once it is stored and its rewards are ordered',
  input: tenant.extend(sentEvent.shape),
  output: receipt,
});

export const sendEvents = operation('engagement.sendEvents', {
  summary: 'Report up to 100 events, all or none',
  input: tenant.extend({ events: z.array(sentEvent).min(1).max(100) }),
  output: z.object({ status: z.literal('accepted'), results: z.array(receipt) }),
  deadlineMs: 15_000,
});

export const refundEvent = operation('engagement.refundEvent', {
  summary: "Reverse an event's commissions and revenue; a second time changes nothing",
  input: tenant.extend({ event_id: eventId }),
  output: z.object({ event_id: z.string(), reversed_commissions: z.int() }),
  errors: ['NOT_FOUND'],
});

export const eventFilter = jsonObject(4_096)
  .describe(
    'Up to 4,096 bytes of conditions on the attributes, such as `{"amount": {"$gte": 10}, "country": "DE"}`',
  )
  .nullable()
  .default(null);
export type EventFilter = z.output<typeof eventFilter>;

export const attributePath = line(200).describe('An attribute, such as `amount` or `order.total`');

/** Which events a rule reacts to. */
export const eventTrigger = z.object({
  event_type: eventType,
  event_filter: eventFilter,
  active: z.boolean().default(true),
});
export type EventTrigger = z.output<typeof eventTrigger>;
