import type { Route } from '../routing/route';
import { adminRoutes } from './admin.routes';
import { authRoutes } from './auth.routes';
import { engagementRoutes } from './engagement.routes';
import { gameRoutes } from './games.routes';
import { leaderboardRoutes } from './leaderboards.routes';
import { platformRoutes } from './platform.routes';
import { serverRoutes } from './servers.routes';
import { sessionRoutes } from './sessions.routes';

export const v1Routes: readonly Route[] = [
  ...authRoutes,
  ...gameRoutes,
  ...serverRoutes,
  ...sessionRoutes,
  ...leaderboardRoutes,
  ...engagementRoutes,
  ...platformRoutes,
  ...adminRoutes,
];
