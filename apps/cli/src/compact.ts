import { runProcess, service } from '@playfield/service';
import { AssetsModule } from '../../assets/src/assets.module';
import { AuthModule } from '../../auth/src/auth.module';
import { CatalogModule } from '../../catalog/src/catalog.module';
import { EngagementModule } from '../../engagement/src/engagement.module';
import { GameModule } from '../../game/src/game.module';
import { gateway } from '../../gateway/src/gateway';
import { LeaderboardModule } from '../../leaderboard/src/leaderboard.module';
import { PlayerModule } from '../../player/src/player.module';
import { ServerModule } from '../../server/src/server.module';
import { SessionModule } from '../../session/src/session.module';

runProcess(
  'compact',
  service('auth', AuthModule),
  service('game', GameModule),
  service('assets', AssetsModule),
  service('catalog', CatalogModule),
  service('player', PlayerModule),
  service('session', SessionModule),
  service('server', ServerModule),
  service('leaderboard', LeaderboardModule),
  service('engagement', EngagementModule),
  gateway,
);
