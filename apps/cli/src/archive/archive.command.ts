import { Command } from 'commander';
import { withExample } from '../example';
import { treeCommand } from '../file-tree/tree.command';
import { wwwCommand } from '../site/www.command';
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
    treeCommand(),
    wwwCommand(),
  ];
  for (const command of commands) archive.addCommand(command);
  return archive;
}
