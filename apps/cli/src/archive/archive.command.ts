import { Command } from 'commander';

export function archiveCommand(): Command {
  return new Command('archive').description('Index, keep and mirror the mods of old games.');
}
