import {
  listAuditLog,
  listParkedEvents,
  listWebhookDeliveries,
  replayParkedEvent,
  retryWebhookDelivery,
  rotateSigningKey,
} from '@playfield/contracts';
import { privilege } from '../access/access';
import { dutyRoute, type Route, route } from '../routing/route';

const allow = privilege('operate');

export const adminRoutes: Route[] = [
  route('GET', '/v1/audit-log', listAuditLog, { allow: privilege('audit') }),
  route('POST', '/v1/signing-keys', rotateSigningKey, { allow, status: 201 }),
  route('GET', '/v1/webhook-deliveries', listWebhookDeliveries, { allow }),
  route('POST', '/v1/webhook-deliveries/{id}/retry', retryWebhookDelivery, { allow, status: 204 }),
  dutyRoute('GET', '/v1/services/{service}/parked-events', listParkedEvents, { allow }),
  dutyRoute('POST', '/v1/services/{service}/parked-events/{id}/replay', replayParkedEvent, {
    allow,
    status: 204,
  }),
];
