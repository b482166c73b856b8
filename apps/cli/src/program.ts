import { Command } from 'commander';
import { adminCommand } from './admin/admin.command';
import { archiveCommand } from './archive/archive.command';
import { backupCommand, restoreCommand } from './backup/backup.command';
import { contentCommand } from './content/content.command';
import { provisionCommand, secretsCommand } from './deployment/deployment.command';
import { withExample } from './example';
import { leaderboardCommand } from './leaderboard/leaderboard.command';
import { startCommand } from './start/start.command';
import { statusCommand } from './status/status.command';

export const program: Command = withExample(new Command('playfield'), 'start --demo')
  .description('A self-hosted platform for games and the things that players make for them.')
  .addCommand(startCommand())
  .addCommand(statusCommand())
  .addCommand(adminCommand())
  .addCommand(archiveCommand())
  .addCommand(backupCommand())
  .addCommand(restoreCommand())
  .addCommand(secretsCommand())
  .addCommand(provisionCommand())
  .addCommand(contentCommand())
  .addCommand(leaderboardCommand());
