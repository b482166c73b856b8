import { z } from 'zod';
import { event } from '../core/event';
import { longId, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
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

export const auditEntry = auditedAct
  .extend({ id: longId, at: timestamp, request_id: z.string() })
  .meta({ id: 'AuditEntry' });
export type AuditEntry = z.output<typeof auditEntry>;

const filter = z.string().min(1).max(255).optional();

export const listAuditLog = operation('auth.listAuditLog', {
  summary: 'List the privileged acts of every service, the newest first',
  input: pageRequest.extend({
    service: z.enum(SERVICES).optional(),
    action: filter,
    actor_id: filter,
    target_type: filter,
    target_id: filter,
  }),
  output: page(auditEntry),
});
