import { z } from 'zod';
import { foldedPlayerId, nothing, playerId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { definitionAddress, definitionId, stored } from './definitions';
import { chosenCode, earnings } from './referrals';
import { offsetRequest, tenant, tenantPlayer } from './tenant';

const status = z.enum(['pending', 'active', 'suspended', 'rejected']);
export type AffiliateStatus = z.output<typeof status>;

const fields = z.object({
  user_id: foldedPlayerId,
  affiliate_code: chosenCode.nullish().describe('Kept or generated if it is left out'),
  status: status.optional().describe('Only an `active` one earns'),
});
export type AffiliateFields = z.output<typeof fields>;

const account = stored.extend({
  user_id: playerId,
  affiliate_code: z.string(),
  status,
  parent_affiliate_id: z.string().nullable(),
});
export type AffiliateAccount = z.output<typeof account>;

const affiliate = account
  .extend({
    referrals: z.int(),
    referee_revenue: z.number(),
    tier: z.object({ id: z.string(), name: z.string(), commission_rate: z.number() }).nullable(),
    earnings,
  })
  .meta({ id: 'Affiliate' });
export type Affiliate = z.output<typeof affiliate>;

const oneAffiliate = { output: affiliate, errors: ['NOT_FOUND', 'CONFLICT'] } as const;

export const createAffiliate = operation('engagement.createAffiliate', {
  summary: "Create an affiliate, `active` by default, or answer a player's application",
  input: tenant.extend(fields.shape),
  ...oneAffiliate,
});

export const applyAsAffiliate = operation('engagement.applyAsAffiliate', {
  summary: 'Apply to become an affiliate; the account is `pending` until it is approved',
  input: tenantPlayer.extend({ affiliate_code: fields.shape.affiliate_code }),
  ...oneAffiliate,
});

export const replaceAffiliate = operation('engagement.replaceAffiliate', {
  summary: "Change an affiliate's code or status",
  input: definitionAddress.extend(fields.partial().shape),
  ...oneAffiliate,
});

export const setAffiliateUpline = operation('engagement.setAffiliateUpline', {
  summary: 'Put an affiliate under another, or with null under none',
  input: definitionAddress.extend({ parent_affiliate_id: definitionId.nullable() }),
  ...oneAffiliate,
});

export const getAffiliate = operation('engagement.getAffiliate', {
  summary: 'Read an affiliate',
  input: definitionAddress,
  output: affiliate,
  errors: ['NOT_FOUND'],
});

export const getOwnAffiliate = operation('engagement.getOwnAffiliate', {
  summary: "Read a player's affiliate account, with its tier and earnings",
  input: tenantPlayer,
  output: affiliate,
  errors: ['NOT_FOUND'],
});

export const listAffiliates = operation('engagement.listAffiliates', {
  summary: "List a game's affiliates, the newest first",
  input: pageRequest.extend({ ...tenant.shape, status: status.optional() }),
  output: page(affiliate),
  errors: ['NOT_FOUND'],
});

const removal = { input: definitionAddress, output: nothing, errors: ['NOT_FOUND'] } as const;

export const deleteAffiliate = operation('engagement.deleteAffiliate', {
  summary: 'Delete an affiliate; those right under it become roots, and its commissions stay',
  ...removal,
});

export const clearAffiliateUpline = operation('engagement.clearAffiliateUpline', {
  summary: 'Make an affiliate a root',
  ...removal,
});

const line = z
  .object({
    items: z.array(account.extend({ level: z.int().describe('How many steps away, from 1') })),
    total: z.int(),
  })
  .meta({ id: 'AffiliateLine' });
export type AffiliateLine = z.output<typeof line>;

const lineOfAffiliate = {
  input: definitionAddress.extend(offsetRequest.shape),
  output: line,
  errors: ['NOT_FOUND'],
} as const;

export const listUpline = operation('engagement.listUpline', {
  summary: 'List the affiliates above one, the nearest first',
  ...lineOfAffiliate,
});

export const listDownline = operation('engagement.listDownline', {
  summary: 'List the affiliates under one, the nearest first',
  ...lineOfAffiliate,
});

export const listOwnDownline = operation('engagement.listOwnDownline', {
  summary: 'List the affiliates under a player, the nearest first',
  ...lineOfAffiliate,
  input: tenantPlayer.extend(offsetRequest.shape),
});
