import * as ops from '@playfield/contracts';
import { anyOf, anyone } from '../access/access';
import { type Route, route } from '../routing/route';
import {
  alias,
  definitionRoutes,
  givers,
  managers,
  players,
  readers,
  removers,
  tenantRoute,
} from './tenant-route';

const wheel = ops.wheelOperations;
const TENANT_WHEELS = '/v1/tenants/{tenant_id}/wheels';
const browsers = { allow: anyOf(readers.allow, managers.allow) };

export const rewardRoutes: Route[] = [
  ...definitionRoutes('/v1/rewards', ops.rewardOperations),
  tenantRoute('GET', '/v1/orders/user/{user_id}', ops.listPlayerOrders, readers),
  alias('GET', '/v1/rewards/{tenant_id}/user/{user_id}', ops.listPlayerOrders, readers),
  tenantRoute('GET', '/v1/orders', ops.listOrders, managers),
  tenantRoute('POST', '/v1/orders', ops.giveRewards, givers),
  tenantRoute('POST', '/v1/orders/{id}/retry', ops.retryOrder, managers),

  tenantRoute('GET', '/v1/wheels', ops.browseWheels, browsers),
  tenantRoute('POST', '/v1/wheels/{id}/spin', ops.spinWheel, players),
  tenantRoute('GET', '/v1/wheels/user/{user_id}/history', ops.listSpins, readers),
  alias('GET', '/v1/wheels/{tenant_id}', ops.browseWheels, browsers, { show: 'available' }),
  alias('POST', '/v1/wheels/{tenant_id}/{id}/spin', ops.spinWheel, players),
  alias('GET', '/v1/wheels/{tenant_id}/user/{user_id}/history', ops.listSpins, readers),

  tenantRoute('POST', '/v1/wheels', wheel.create, managers),
  tenantRoute('PUT', '/v1/wheels/{id}', wheel.replace, managers),
  tenantRoute('DELETE', '/v1/wheels/{id}', wheel.remove, removers),
  withWheels(alias('GET', TENANT_WHEELS, wheel.list, managers)),
  tenantRoute('GET', `${TENANT_WHEELS}/{id}`, wheel.get, managers),
  alias('POST', TENANT_WHEELS, wheel.create, managers),
  alias('PUT', `${TENANT_WHEELS}/{id}`, wheel.replace, managers),
  alias('DELETE', `${TENANT_WHEELS}/{id}`, wheel.remove, removers),

  route('GET', '/v1/wheel-themes/templates', ops.listThemeTemplates, { allow: anyone }),
  ...definitionRoutes('/v1/wheel-themes', ops.themeOperations),

  ...definitionRoutes('/v1/coupons', ops.couponOperations),
  tenantRoute('GET', '/v1/coupons/{id}/redemptions', ops.listRedemptions, managers),
  tenantRoute('GET', '/v1/coupons/available', ops.listPlayerCoupons, readers),
  tenantRoute('POST', '/v1/coupons/validate', ops.validateCoupon, readers),
  tenantRoute('POST', '/v1/coupons/redeem', ops.redeemCoupon, players),
  tenantRoute('GET', '/v1/coupons/history', ops.listPlayerRedemptions, readers),
];

/** Every list of wheels calls them `wheels`. */
function withWheels(list: Route): Route {
  return {
    ...list,
    handle: async (exchange) => {
      const { items, next_cursor } = (await list.handle(exchange)) as ops.Page<ops.Wheel>;
      return { wheels: items, next_cursor };
    },
  };
}
