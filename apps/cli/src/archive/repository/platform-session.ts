import { setTimeout as pause } from 'node:timers/promises';
import { type Client, PlayfieldError, type Schema } from '@playfield/sdk';
import { SetupError } from '@playfield/service';
import { clientFor } from '../../connection/connection';
import type { RepositoryFlags } from '../flags';

const MAX_TRIES = 8;
const PASSING_STATUSES = [429, 503];

/** Calls a platform for hours on end: it renews its sign-in, and waits out limits and restarts. */
export class PlatformSession {
  private signIn?: Promise<Schema<'SignIn'>>;
  private renewAt = Infinity;

  constructor(private readonly flags: RepositoryFlags) {}

  async call<Result>(work: (api: Client) => Promise<Result>): Promise<Result> {
    for (let tries = 1; ; tries++) {
      try {
        return await work(clientFor({ url: this.flags.url, token: await this.token() }));
      } catch (error) {
        const passes = error instanceof PlayfieldError && PASSING_STATUSES.includes(error.status);
        if (!passes || tries === MAX_TRIES) throw error;
        await pause(250 * 2 ** tries);
      }
    }
  }

  private async token(): Promise<string | undefined> {
    const { url, login, token } = this.flags;
    if (!login) return token;
    if (!this.signIn || Date.now() > this.renewAt) {
      this.renewAt = Infinity;
      const { auth } = clientFor({ url });
      const earlier = this.signIn;
      this.signIn = (
        earlier?.then(({ refresh_token }) => auth.refresh({ refresh_token })) ??
        auth.login({ login, password: password() })
      ).then(
        (signIn) => {
          this.renewAt = Date.now() + (signIn.expires_in * 1_000) / 2;
          return signIn;
        },
        (error: unknown) => {
          [this.signIn, this.renewAt] = [earlier, 0];
          throw error;
        },
      );
    }
    return (await this.signIn).access_token;
  }
}

/** Never an argument, since every user of the machine can read a command line. */
function password(): string {
  const given = process.env['PLAYFIELD_PASSWORD'];
  if (!given) throw new SetupError('--login needs the password in PLAYFIELD_PASSWORD.');
  return given;
}
