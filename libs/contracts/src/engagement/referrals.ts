import { z } from 'zod';
import { nothing, playerId, serialId, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { definitionOperations, schedule, stored, titled } from './definitions';
import { eventFilter, eventType } from './game-events';
import { prizeNames, prizes } from './rewards';
import { playerPage, tenant, tenantPlayer } from './tenant';

/** A code as someone types it. Any text will do: what is no code is not found. */
export const typedCode = z.string().trim().normalize('NFKC').toUpperCase().min(1).max(255);
export const chosenCode = typedCode.refine(
  (code) => /^[\p{L}\p{M}\p{N}_-]{3,32}$/u.test(code),
  'must be 3 to 32 letters, digits, _ and -',
);

const campaignFields = titled.extend({
  qualifying_event: eventType,
  qualifying_filter: eventFilter,
  referrer_rewards: prizes,
  referee_rewards: prizes,
  ...schedule.shape,
});
export type CampaignFields = z.output<typeof campaignFields>;

export const campaignOperations = definitionOperations({
  name: 'Campaign',
  noun: 'a referral campaign',
  fields: campaignFields,
  view: campaignFields.extend(stored.shape).meta({ id: 'ReferralCampaign' }),
});

const offer = campaignFields
  .pick({ name: true, description: true, qualifying_event: true, ends_at: true })
  .extend({ id: z.string(), referrer_prizes: prizeNames, referee_prizes: prizeNames })
  .meta({ id: 'ReferralOffer' });
export type ReferralOffer = z.output<typeof offer>;

export const listReferralOffers = operation('engagement.listReferralOffers', {
  summary: 'List the campaigns that are running, as players see them',
  input: tenant,
  output: z.object({ items: z.array(offer) }),
  errors: ['NOT_FOUND'],
});

const referralCode = z
  .object({
    code: z.string(),
    user_id: playerId,
    usage_limit: z.int().nullable(),
    usage_count: z.int(),
    created_at: timestamp,
  })
  .meta({ id: 'ReferralCode' });
export type ReferralCode = z.output<typeof referralCode>;

export const createReferralCode = operation('engagement.createReferralCode', {
  summary: 'Make a code to invite others with',
  input: tenantPlayer.extend({
    code: chosenCode.nullish().describe('Generated if it is left out'),
    usage_limit: serialId.nullish(),
  }),
  output: referralCode,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const listReferralCodes = operation('engagement.listReferralCodes', {
  summary: "List a player's referral codes",
  input: tenantPlayer,
  output: page(referralCode),
  errors: ['NOT_FOUND'],
});

export const deleteReferralCode = operation('engagement.deleteReferralCode', {
  summary: 'Withdraw a referral code; the referrals that it brought stay',
  input: tenantPlayer.extend({ code: typedCode }),
  output: nothing,
  errors: ['NOT_FOUND'],
});

const referral = z
  .object({
    id: z.uuid(),
    referrer_id: playerId.nullable().describe('Null once the account is erased'),
    referee_id: playerId.nullable(),
    code: z.string().nullable(),
    status: z.enum(['pending', 'qualified']),
    created_at: timestamp,
    qualified_at: timestamp.nullable(),
  })
  .meta({ id: 'Referral' });
export type Referral = z.output<typeof referral>;

export const applyReferralCode = operation('engagement.applyReferralCode', {
  summary: "Make a code's owner the player's referrer, for good",
  input: tenantPlayer.extend({ code: typedCode }),
  output: referral,
  errors: ['NOT_FOUND', 'CONFLICT', 'NOT_ACTIVE', 'LIMIT_REACHED'],
});

export const listReferrals = operation('engagement.listReferrals', {
  summary: 'List whom a player has referred, the newest first',
  input: playerPage,
  output: page(referral),
  errors: ['NOT_FOUND'],
});

export const listGameReferrals = operation('engagement.listGameReferrals', {
  summary: "List all of a game's referrals, the newest first",
  input: pageRequest.extend(tenant.shape),
  output: page(referral),
  errors: ['NOT_FOUND'],
});

export const earnings = z
  .array(z.object({ currency: z.string(), amount: z.number() }))
  .describe('By currency, whether paid or still on its way');
export type Earnings = z.output<typeof earnings>;

export const getReferralEarnings = operation('engagement.getReferralEarnings', {
  summary: 'Sum up what referrals have brought a player, on either side',
  input: tenantPlayer,
  output: z
    .object({
      referrals: z.int(),
      qualified_referrals: z.int(),
      referred_by: referral.nullable(),
      earnings,
    })
    .meta({ id: 'ReferralEarnings' }),
  errors: ['NOT_FOUND'],
});
