import * as ops from '@playfield/contracts';
import { privilege, user } from '../access/access';
import { type Route, route } from '../routing/route';

const moderate = privilege('moderate');

export const moderationRoutes: Route[] = [
  route('POST', '/v1/contents/{id}/reports', ops.reportContent, {
    allow: privilege('comment'),
    status: 201,
  }),
  route('GET', '/v1/reports', ops.listReports, { allow: user }),
  route('PATCH', '/v1/reports/{id}', ops.updateReport, { allow: moderate }),
  route('GET', '/v1/moderation/queue', ops.listQueue, { allow: moderate }),
  route('POST', '/v1/contents/{id}/moderation', ops.moderate, { allow: moderate, status: 201 }),
  route('GET', '/v1/contents/{id}/moderation', ops.listModeratorActions, { allow: user }),
  route('PUT', '/v1/contents/{id}/restricted', ops.restrictContent, { allow: moderate }),
  route('POST', '/v1/assets/{id}/takedown', ops.takeDownAsset, { allow: moderate, status: 204 }),
];
