#!/usr/bin/env node
import { SetupError } from '@playfield/service';
import { Command } from 'commander';
import { adminCommand } from './admin/admin.command';
import { startCommand } from './start/start.command';

const program = new Command('playfield')
  .description('A self-hosted platform for games and the things that players make for them.')
  .addCommand(startCommand())
  .addCommand(adminCommand());

program.parseAsync().catch((error: unknown) => {
  console.error(error instanceof SetupError ? error.message : error);
  process.exit(1);
});
