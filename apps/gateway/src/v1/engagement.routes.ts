import { listGameEvents } from '@playfield/contracts';
import { anyOf, scope, user } from '../access/access';
import { type Route, route } from '../routing/route';

export const engagementRoutes: Route[] = [
  route('GET', '/v1/games/{game}/events', listGameEvents, {
    allow: anyOf(user, scope('events:read')),
  }),
];
