import type { Command } from 'commander';
import { archiveSubcommand as command, lazily, withRepository } from './flags';

export function authorsCommand(): Command {
  const add = 'authors add "Cliff Bleszinski" CliffyB';
  const subcommands = [
    ['ls', 'List the authors who have a record.', 'authors ls', 'list'],
    ['show <name>', "Print an author's record.", 'authors show CliffyB', 'show'],
    ['add <name> [alias...]', 'Add an author, or aliases to one.', add, 'add'],
    [
      'remove <name> [alias...]',
      'Take aliases from an author, or with none delete the record.',
      'authors remove "Cliff Bleszinski" CliffyB',
      'remove',
    ],
  ] as const;
  const group = command('authors', 'Roll the aliases of authors up under one name.', add);
  for (const [usage, description, example, action] of subcommands) {
    const run = lazily(() => import('./actions/authors'), action);
    group.addCommand(withRepository(command(usage, description, example)).action(run));
  }
  return group;
}

export function gametypeCommand(): Command {
  const subcommands = [
    ['init', '', 'Start the record of a gametype.', ''],
    ['locate', '', "Tell where a gametype's record is.", ''],
    ['index', ' <release>', "List what a release's files hold.", ' 5.03'],
    [
      'add',
      ' <release> <file>',
      'Add a file to a release, making what is missing, and index it.',
      ' 5.03 mh503.zip',
    ],
    [
      'addmirror',
      ' <release> <link>',
      "Add a link to a release's file.",
      ' 5.03 https://example.org/mh503.zip',
    ],
  ] as const;
  const example = (name: string, rest: string = ''): string =>
    `gametype ${name} ut99 "Monster Hunt"${rest}`;
  const group = command('gametype', 'Keep whole gametypes, with their releases.', example('init'));
  for (const [name, parameters, description, values] of subcommands) {
    const subcommand = command(
      `${name} <game> <gametype>${parameters}`,
      description,
      example(name, values),
    );
    const run = lazily(() => import('./actions/gametypes'), name);
    group.addCommand(withRepository(subcommand).action(run));
  }
  return group;
}
