import { runProcess, service } from '@playfield/service';
import { LeaderboardModule } from './leaderboard.module';

runProcess('leaderboard', service('leaderboard', LeaderboardModule));
