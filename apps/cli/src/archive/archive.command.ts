import { Command } from 'commander';
import { withExample } from '../example';
import {
  browsingCommands,
  fileCommands,
  indexingCommands,
  mirroringCommands,
} from './content.commands';
import { authorsCommand, gametypeCommand } from './curation.commands';

export function archiveCommand(): Command {
  const archive = withExample(new Command('archive'), 'archive scan downloads').description(
    'Index, keep and mirror the mods of old games.',
  );
  const commands = [
    ...browsingCommands(),
    ...indexingCommands(),
    authorsCommand(),
    gametypeCommand(),
    ...mirroringCommands(),
    ...fileCommands(),
  ];
  for (const command of commands) archive.addCommand(command);
  return archive;
}
