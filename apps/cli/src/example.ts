import type { Command } from 'commander';

/** Ends a command's `--help` with an example, given without the program's name. */
export function withExample(command: Command, ...examples: [string, ...string[]]): Command {
  const lines = examples.map((example) => `  playfield ${example}`);
  return command.addHelpText('after', `\nExample:\n${lines.join('\n')}`);
}
