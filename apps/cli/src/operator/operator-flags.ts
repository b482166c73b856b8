import { type Environment, variableOf } from '@playfield/service';
import type { Command } from 'commander';

export interface OperatorFlags {
  readonly data?: string;
}

/** Gives a command that works on the installation itself the flag that says where it is. */
export function withInstallation(command: Command): Command {
  return command.option('--data <folder>', "the installation's data folder (default: .playfield)");
}

export function environmentOf({ data }: OperatorFlags): Environment {
  return { ...process.env, ...(data && { [variableOf('data')]: data }) };
}
