import { z } from 'zod';
import { event } from '../core/event';
import { SERVICES } from '../core/services';

const actor = z.object({
  kind: z.enum(['anonymous', 'user', 'player', 'backend', 'server', 'system']),
  id: z.string().nullable().describe('The id of the user, player, API key or server'),
});

export const auditedAct = z.object({
  service: z.enum(SERVICES),
  action: z.string().describe('Such as `ban.create`'),
  actor,
  target: z.object({ type: z.string(), id: z.string() }),
  details: z.record(z.string(), z.unknown()),
  ip: z.string().nullable(),
});
export type AuditedAct = z.output<typeof auditedAct>;

/** Every service publishes this one, through `Audit`. */
export const actAudited = event('auth.act_audited', {
  summary: 'Someone did what takes a privilege',
  payload: auditedAct,
});
