import { z } from 'zod';
import { playerId, timestamp } from '../core/fields';
import { currencyCode } from '../core/money';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { definitionAddress, definitionOperations, stored, titled } from './definitions';
import { attributePath, eventTrigger } from './game-events';
import { playerPage, tenant } from './tenant';

const MAX_LEVELS = 10;
const rate = z.number().min(0).max(1).describe('A share: 0.05 is 5%');

const tierFields = titled.extend({
  commission_rate: rate,
  min_referrals: z.int().min(0).default(0),
  min_referee_revenue: z.number().min(0).default(0),
  priority: z
    .int()
    .default(0)
    .describe('Of the tiers that an affiliate reaches, the highest applies'),
});
export type TierFields = z.output<typeof tierFields>;

export const tierOperations = definitionOperations({
  name: 'AffiliateTier',
  noun: 'an affiliate tier',
  fields: tierFields,
  view: tierFields.extend(stored.shape).meta({ id: 'AffiliateTier' }),
});

const ruleFields = titled.extend({
  ...eventTrigger.shape,
  commission_field: attributePath,
  use_tier_rate: z.boolean().default(true),
  custom_rate: rate.nullable().default(null),
  currency_id: currencyCode,
});
export type CommissionRuleFields = z.output<typeof ruleFields>;

export const commissionRuleOperations = definitionOperations({
  name: 'CommissionRule',
  noun: 'a commission rule',
  fields: ruleFields,
  view: ruleFields.extend(stored.shape).meta({ id: 'CommissionRule' }),
});

const policyFields = z.object({
  max_depth: z.int().min(1).max(MAX_LEVELS),
  level_rates: z.array(rate).max(MAX_LEVELS).describe("From level 1, the player's own referrer"),
  active: z.boolean().default(true),
});
export type HierarchyPolicy = z.output<typeof policyFields>;

const policy = {
  output: policyFields.extend({ tenant_id: z.string() }).meta({ id: 'HierarchyPolicy' }),
  errors: ['NOT_FOUND'],
} as const;

export const getHierarchyPolicy = operation('engagement.getHierarchyPolicy', {
  summary: 'Read how many levels of affiliates earn, and at which rates',
  input: tenant,
  ...policy,
});

export const setHierarchyPolicy = operation('engagement.setHierarchyPolicy', {
  summary: 'Set how many levels of affiliates earn, and at which rates',
  input: tenant.extend(policyFields.shape),
  ...policy,
});

const commission = z
  .object({
    id: z.uuid(),
    affiliate_id: z.string(),
    referee_id: playerId.nullable(),
    rule_id: z.string(),
    event_id: z.string(),
    level: z.int(),
    base_amount: z.number(),
    rate: z.number(),
    amount: z.number(),
    currency_id: z.string(),
    order_id: z.uuid(),
    created_at: timestamp,
    reversed_at: timestamp.nullable(),
  })
  .meta({ id: 'Commission' });
export type Commission = z.output<typeof commission>;

export const listCommissions = operation('engagement.listCommissions', {
  summary: "List an affiliate's commissions, the newest first",
  input: pageRequest.extend(definitionAddress.shape),
  output: page(commission),
  errors: ['NOT_FOUND'],
});

export const listOwnCommissions = operation('engagement.listOwnCommissions', {
  summary: "List a player's commissions, the newest first",
  input: playerPage,
  output: page(commission),
  errors: ['NOT_FOUND'],
});
