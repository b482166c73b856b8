import { availableParallelism } from 'node:os';
import { type ArchiveType, archiveType } from '@playfield/contracts';
import { gameNamed } from '@playfield/formats';
import { Command, InvalidArgumentError, Option } from 'commander';
import { type ConnectionFlags, withConnection } from '../connection/connection';
import { withExample } from '../example';

const MAX_CONCURRENCY = 32;

export interface RepositoryFlags extends ConnectionFlags {
  readonly contentPath?: string;
  readonly login?: string;
}

export interface BatchFlags {
  readonly concurrency: number;
}

export interface SelectionFlags {
  readonly game?: string;
  readonly type?: ArchiveType;
  readonly gametype?: string;
  readonly author?: string;
  readonly since?: string;
  /** Also what is deleted, unknown or otherwise not public. */
  readonly all?: boolean;
}

/** `usage` is the name with its arguments, and `example` all that follows `playfield archive`. */
export function archiveSubcommand(usage: string, description: string, example: string): Command {
  const [name, ...parameters] = usage.split(' ');
  const command = withExample(new Command(name).description(description), `archive ${example}`);
  return parameters.length > 0 ? command.arguments(parameters.join(' ')) : command;
}

export function withLogin(command: Command): Command {
  return withConnection(command).addOption(
    new Option(
      '--login <name>',
      'sign in with PLAYFIELD_PASSWORD, for work that outlasts a token',
    ).env('PLAYFIELD_LOGIN'),
  );
}

/** A command works on a platform, unless it is given a data repository. */
export function withRepository(command: Command): Command {
  return withLogin(command).option('--content-path <folder>', 'a data repository of YAML files');
}

/** By default as many as there are cores, up to four. */
export function withConcurrency(
  command: Command,
  usual: number = Math.min(4, availableParallelism()),
): Command {
  return command.option('--concurrency <count>', 'how many at once', concurrency, usual);
}

export function withSelection(command: Command): Command {
  return command
    .option('--game <name>', 'such as "Unreal Tournament", or ut2004', gameNamed)
    .option('--type <type>', archiveType.options.join(', ').toLowerCase(), typeNamed)
    .option('--gametype <name>', 'such as "Capture The Flag"')
    .option('--author <name>', 'a name or an alias')
    .option('--since <yyyy-mm-dd>', 'only what was added on that day or later', day);
}

/** Takes `map`, `maps`, `map-pack` and `MapPacks` alike. */
export function typeNamed(typed: string): ArchiveType {
  const plain = (text: string): string => text.toUpperCase().replace(/[^A-Z]|S$/g, '');
  const type = archiveType.options.find((option) => plain(option) === plain(typed));
  if (type) return type;
  throw new InvalidArgumentError(`It must be one of ${archiveType.options.join(', ')}.`);
}

function concurrency(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MAX_CONCURRENCY)
    return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 1 to ${MAX_CONCURRENCY}.`);
}

function day(text: string): string {
  if (/^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text)) return text;
  throw new InvalidArgumentError('It must be a day such as 2024-12-31.');
}

/** An action whose code is loaded when it runs, so that no other command's start pays for it. */
export function lazily<Name extends string>(
  load: () => Promise<Record<Name, (...args: never[]) => Promise<void>>>,
  name: Name,
): (...args: unknown[]) => Promise<void> {
  return async (...args) => (await load())[name](...(args as never[]));
}
