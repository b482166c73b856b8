import * as ops from '@playfield/contracts';
import { anyOf, privilege, scope, trustedServer, user } from '../access/access';
import { type Route, route } from '../routing/route';
import { definitionRoutes, readers, tenantRoute } from './tenant-route';

const analysts = { allow: anyOf(user, scope('events:read')) };
const reporters = { allow: anyOf(scope('events:write'), trustedServer) };
const refunders = { allow: anyOf(scope('events:write'), privilege('publish')) };

export const engagementRoutes: Route[] = [
  route('GET', '/v1/games/{game}/events', ops.listGameEvents, analysts),
  route('GET', '/v1/games/{game}/daily-stats', ops.getDailyStats, analysts),
  route('POST', '/v1/games/{game}/plays', ops.countPlay, { allow: privilege('play'), status: 204 }),
  tenantRoute('POST', '/v1/events', ops.sendEvent, reporters),
  tenantRoute('POST', '/v1/events/bulk', ops.sendEvents, reporters),
  tenantRoute('POST', '/v1/events/{event_id}/refund', ops.refundEvent, refunders),

  ...definitionRoutes('/v1/scoring-rules', ops.scoringRuleOperations),
  ...definitionRoutes('/v1/streaks', ops.streakOperations),
  tenantRoute('GET', '/v1/streaks/progress', ops.listPlayerStreaks, readers),
  ...definitionRoutes('/v1/achievements', ops.achievementOperations),
  tenantRoute('GET', '/v1/achievements/progress', ops.listPlayerAchievements, readers),
];
