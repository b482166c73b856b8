import { z } from 'zod';
import { longId, nothing, timestamp } from '../core/fields';
import { duty } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { SERVICES } from '../core/services';

const service = z.enum(SERVICES);

export const parkedEvent = z
  .object({
    id: longId,
    event_id: z.uuid(),
    name: z.string(),
    payload_preview: z.string().describe('The first 1,000 characters of the payload, as JSON'),
    request_id: z.string(),
    error: z.string(),
    attempts: z.int(),
    parked_at: timestamp,
  })
  .meta({ id: 'ParkedEvent' });
export type ParkedEvent = z.output<typeof parkedEvent>;

export const listParkedEvents = duty('parkedEvents.list', {
  summary: 'List the events that a service kept failing to handle',
  input: pageRequest.extend({ service }),
  output: page(parkedEvent),
});

export const replayParkedEvent = duty('parkedEvents.replay', {
  summary: 'Handle a parked event again; it stays parked if it fails again',
  input: z.object({ service, id: longId }),
  output: nothing,
  errors: ['NOT_FOUND', 'CONFLICT'],
  deadlineMs: 30_000,
});
