import type { Route } from '../routing/route';
import { adminRoutes } from './admin.routes';
import { archiveRoutes } from './archive.routes';
import { assetRoutes } from './assets.routes';
import { authRoutes } from './auth.routes';
import { contentRoutes } from './contents.routes';
import { engagementRoutes } from './engagement.routes';
import { gameRoutes } from './games.routes';
import { keyRoutes } from './keys.routes';
import { leaderboardRoutes } from './leaderboards.routes';
import { liveOpsRoutes } from './live-ops.routes';
import { meRoutes } from './me.routes';
import { moderationRoutes } from './moderation.routes';
import { platformRoutes } from './platform.routes';
import { playerRoutes } from './players.routes';
import { referralRoutes } from './referrals.routes';
import { revisionRoutes } from './revisions.routes';
import { rewardRoutes } from './rewards.routes';
import { roleRoutes } from './roles.routes';
import { serverRoutes } from './servers.routes';
import { sessionRoutes } from './sessions.routes';
import { socialRoutes } from './social.routes';
import { storeRoutes } from './store.routes';
import { trackRoutes } from './tracks.routes';
import { treeRoutes } from './tree.routes';
import { userRoutes } from './users.routes';
import { walletRoutes } from './wallets.routes';
import { worldRoutes } from './worlds.routes';

export const v1Routes: readonly Route[] = [
  ...authRoutes,
  ...meRoutes,
  ...userRoutes,
  ...roleRoutes,
  ...keyRoutes,
  ...gameRoutes,
  ...contentRoutes,
  ...revisionRoutes,
  ...assetRoutes,
  ...archiveRoutes,
  ...treeRoutes,
  ...trackRoutes,
  ...moderationRoutes,
  ...storeRoutes,
  ...walletRoutes,
  ...serverRoutes,
  ...sessionRoutes,
  ...playerRoutes,
  ...socialRoutes,
  ...leaderboardRoutes,
  ...liveOpsRoutes,
  ...worldRoutes,
  ...engagementRoutes,
  ...rewardRoutes,
  ...referralRoutes,
  ...platformRoutes,
  ...adminRoutes,
];
