import * as ops from '@playfield/contracts';
import type { Route } from '../routing/route';
import {
  alias,
  definitionRoutes,
  managers,
  players,
  readers,
  removers,
  tenantRoute,
} from './tenant-route';

export const referralRoutes: Route[] = [
  ...definitionRoutes('/v1/referral/campaigns', ops.campaignOperations),
  tenantRoute('GET', '/v1/referrals', ops.listGameReferrals, managers),
  tenantRoute('GET', '/v1/referral/offers', ops.listReferralOffers, readers),
  tenantRoute('POST', '/v1/referral/codes', ops.createReferralCode, players),
  tenantRoute('GET', '/v1/referral/codes', ops.listReferralCodes, readers),
  tenantRoute('DELETE', '/v1/referral/codes/{code}', ops.deleteReferralCode, {
    ...readers,
    status: 204,
  }),
  tenantRoute('POST', '/v1/referral/apply-code', ops.applyReferralCode, players),
  tenantRoute('GET', '/v1/referral/referrals', ops.listReferrals, readers),
  tenantRoute('GET', '/v1/referral/earnings', ops.getReferralEarnings, readers),

  tenantRoute('POST', '/v1/affiliates', ops.createAffiliate, managers),
  tenantRoute('GET', '/v1/affiliates', ops.listAffiliates, managers),
  tenantRoute('GET', '/v1/affiliates/{id}', ops.getAffiliate, managers),
  tenantRoute('PUT', '/v1/affiliates/{id}', ops.replaceAffiliate, managers),
  tenantRoute('DELETE', '/v1/affiliates/{id}', ops.deleteAffiliate, removers),
  tenantRoute('PUT', '/v1/affiliates/{id}/hierarchy', ops.setAffiliateUpline, managers),
  alias('PUT', '/v1/affiliates/{id}/parent', ops.setAffiliateUpline, managers),
  tenantRoute('DELETE', '/v1/affiliates/{id}/hierarchy', ops.clearAffiliateUpline, removers),
  tenantRoute('GET', '/v1/affiliates/{id}/upline', ops.listUpline, managers),
  tenantRoute('GET', '/v1/affiliates/{id}/downline', ops.listDownline, managers),
  tenantRoute('GET', '/v1/affiliates/{id}/commissions', ops.listCommissions, managers),

  ...definitionRoutes('/v1/affiliate/tiers', ops.tierOperations),
  ...definitionRoutes('/v1/affiliate/commission-rules', ops.commissionRuleOperations),
  tenantRoute('GET', '/v1/affiliate/hierarchy', ops.getHierarchyPolicy, managers),
  tenantRoute('PUT', '/v1/affiliate/hierarchy', ops.setHierarchyPolicy, managers),
  alias('GET', '/v1/affiliate/hierarchy-config', ops.getHierarchyPolicy, managers),
  alias('PUT', '/v1/affiliate/hierarchy-config', ops.setHierarchyPolicy, managers),

  tenantRoute('POST', '/v1/affiliate/apply', ops.applyAsAffiliate, players),
  tenantRoute('GET', '/v1/affiliate/me', ops.getOwnAffiliate, readers),
  tenantRoute('GET', '/v1/affiliate/downline', ops.listOwnDownline, readers),
  tenantRoute('GET', '/v1/affiliate/commissions', ops.listOwnCommissions, readers),
];
