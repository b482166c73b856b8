import { type Client, createClient } from '@playfield/sdk';
import { SetupError } from '@playfield/service';
import { type Command, Option } from 'commander';

export interface ConnectionFlags {
  readonly url: string;
  readonly token?: string;
}

/** Gives a command the flags and variables that say which platform to call, and as whom. */
export function withConnection(command: Command): Command {
  return command
    .addOption(
      new Option('--url <url>', "the platform's address")
        .env('PLAYFIELD_URL')
        .default('http://127.0.0.1:8080'),
    )
    .addOption(
      new Option('--token <token>', 'an API key or an access token').env('PLAYFIELD_TOKEN'),
    );
}

export function connect(flags: ConnectionFlags): Client {
  if (flags.token) return clientFor(flags);
  throw new SetupError('Set PLAYFIELD_TOKEN to an API key or an access token, or pass --token.');
}

/** For a command that also works without credentials. */
export function clientFor({ url, token }: ConnectionFlags): Client {
  return createClient({
    baseUrl: url,
    token,
    fetch: (target, init) =>
      fetch(target, init).catch(() => {
        throw new SetupError(`Playfield cannot be reached at ${url}. Start it, or pass --url.`);
      }),
  });
}
