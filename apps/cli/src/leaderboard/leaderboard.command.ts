import { Command, Option } from 'commander';
import { withConnection } from '../connection/connection';
import { withExample } from '../example';
import { exportBoard } from './export-board';
import { importBoards } from './import-boards';

export function leaderboardCommand(): Command {
  const importCommand = subcommand('import', 'scores.csv')
    .description("Take boards over from Podium's Redis, or one from a CSV file.")
    .argument('<source>', 'a redis:// URL, or a file with the columns user_id and score')
    .option(
      '--board <board>',
      "for a file, the board (default: the file's name); for Redis, a pattern",
    )
    .option('--encoding <name>', "the file's code page, such as windows-1252")
    .addOption(
      new Option('--decimal <mark>', "the file's decimal mark").choices(['point', 'comma']),
    )
    .option('--percent-decode', 'for a Podium before v9, read steam%3A42 as steam:42')
    .option('--dry-run', 'print the entries instead')
    .action(importBoards);
  const exportCommand = subcommand('export', 'high-scores --output scores.csv')
    .description('Write a board as CSV, in the order of its ranks.')
    .argument('<board>')
    .option('--window <key>', 'a closed window (default: the open one)')
    .option('--output <file>', 'where to write it (default: standard output)')
    .action(exportBoard);
  return withExample(new Command('leaderboard'), 'leaderboard export high-scores --game my-game')
    .description('Move leaderboards in and out.')
    .addCommand(importCommand)
    .addCommand(exportCommand);
}

function subcommand(name: string, example: string): Command {
  const command = withExample(new Command(name), `leaderboard ${name} ${example} --game my-game`);
  return withConnection(command.requiredOption('--game <slug>', "the game's slug"));
}
