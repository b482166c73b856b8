import { listParkedEvents, replayParkedEvent } from '@playfield/contracts';
import { privilege } from '../access/access';
import { dutyRoute, type Route } from '../routing/route';

const allow = privilege('operate');

export const adminRoutes: Route[] = [
  dutyRoute('GET', '/v1/services/{service}/parked-events', listParkedEvents, { allow }),
  dutyRoute('POST', '/v1/services/{service}/parked-events/{id}/replay', replayParkedEvent, {
    allow,
    status: 204,
  }),
];
