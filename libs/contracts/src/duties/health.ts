import { z } from 'zod';
import { nothing } from '../core/fields';
import { duty } from '../core/operation';

export const readiness = z
  .object({
    ready: z.boolean(),
    checks: z.record(z.string(), z.boolean()).describe('Whether each dependency answers'),
  })
  .meta({ id: 'Readiness' });
export type Readiness = z.output<typeof readiness>;

export const checkReadiness = duty('health.check', {
  summary: 'Tell whether the service can serve',
  input: nothing,
  output: readiness,
  deadlineMs: 3_000,
});

const eventBacklog = z.object({
  unsent: z.int().describe('Events in its outbox that JetStream does not have yet'),
  unhandled: z.int().describe('Messages in JetStream that it has yet to handle'),
  parked: z.int(),
});
export type EventBacklog = z.output<typeof eventBacklog>;

export const countWaitingEvents = duty('health.countWaitingEvents', {
  summary: 'Count the events that wait on their way out of the service, and into it',
  input: nothing,
  output: eventBacklog,
  deadlineMs: 3_000,
});
