import { homedir } from 'node:os';
import { join } from 'node:path';
import { LOCK_FILE, MANIFEST_FILE, PACKAGES_FOLDER } from '@playfield/formats';
import { Command, Option } from 'commander';
import { withConnection } from '../connection/connection';
import { withExample } from '../example';
import { pull } from './pull';
import { push } from './push';

export function contentCommand(): Command {
  const pushCommand = subcommand('push', '--dir my-mod --notes "New maps"')
    .description(`Publish a folder as the revision that its ${MANIFEST_FILE} describes.`)
    .option('--notes <text>', 'what has changed')
    .option('--dry-run', 'print what would be published instead')
    .action(push);
  const pullCommand = subcommand('pull', '12@^1.4')
    .description(`Install the dependencies in ${PACKAGES_FOLDER}, as ${LOCK_FILE} has them.`)
    .argument('[content...]', 'dependencies to add, such as 12 or 12@^1.4')
    .option('--update', 'take the newest versions that fit, not the locked ones')
    .addOption(new Option('--offline', 'use the lock file and the cache alone').conflicts('update'))
    .addOption(
      new Option('--cache <folder>', 'where downloads are kept')
        .env('PLAYFIELD_CACHE')
        .default(join(homedir(), '.cache', 'playfield'), '~/.cache/playfield'),
    )
    .action(pull);
  return withExample(new Command('content'), 'content pull 12')
    .description('Publish and install content with its dependencies.')
    .addCommand(pushCommand)
    .addCommand(pullCommand);
}

function subcommand(name: string, example: string): Command {
  const command = withExample(new Command(name), `content ${name} ${example}`);
  return withConnection(command.option('--dir <folder>', 'the folder to work in', '.'));
}
