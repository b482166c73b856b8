import type { ServiceName } from '@playfield/contracts';
import { runProcess, schemaOf, service } from '@playfield/service';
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

const ROOTS: [ServiceName, new () => object][] = [
  ['auth', AuthModule],
  ['game', GameModule],
  ['assets', AssetsModule],
  ['catalog', CatalogModule],
  ['player', PlayerModule],
  ['session', SessionModule],
  ['server', ServerModule],
  ['leaderboard', LeaderboardModule],
  ['engagement', EngagementModule],
];

// A restore needs every service's migrations, and this is the one program that has them all.
if (process.argv.includes('--migrations')) printMigrations();
else run(process.argv.slice(2));

/** Hosts the gateway and the services that are named, or all of them. */
function run(names: string[]): void {
  const hosted = ROOTS.filter(([name]) => names.length === 0 || names.includes(name));
  runProcess('compact', ...hosted.map(([name, root]) => service(name, root)), gateway);
}

function printMigrations(): void {
  const entries = ROOTS.map(([name, root]) => {
    const migrations = schemaOf(root).migrations.map((Migration) => new Migration());
    return [name, Object.fromEntries(migrations.map((one) => [one.name, one.sql]))] as const;
  });
  console.log(JSON.stringify(Object.fromEntries(entries)));
}
