#!/usr/bin/env node
import { DomainError } from '@playfield/contracts';
import { PlayfieldError } from '@playfield/sdk';
import { SetupError } from '@playfield/service';
import { Command } from 'commander';
import { adminCommand } from './admin/admin.command';
import { archiveCommand } from './archive/archive.command';
import { contentCommand } from './content/content.command';
import { leaderboardCommand } from './leaderboard/leaderboard.command';
import { startCommand } from './start/start.command';

const program = new Command('playfield')
  .description('A self-hosted platform for games and the things that players make for them.')
  .addCommand(startCommand())
  .addCommand(adminCommand())
  .addCommand(archiveCommand())
  .addCommand(contentCommand())
  .addCommand(leaderboardCommand());

program.parseAsync().catch((error: unknown) => {
  const worded = [SetupError, DomainError, PlayfieldError].some((kind) => error instanceof kind);
  console.error(worded ? (error as Error).message : error);
  process.exit(1);
});
