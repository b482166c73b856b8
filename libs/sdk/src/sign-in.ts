import { type ClientOptions, createClient } from './client';
import type { RenewableToken } from './credential';
import { PlayfieldError } from './playfield-error';
import type { Client } from './types';

/** The share of a token's life after which it is renewed. */
const RENEW_AFTER = 0.9;

export interface Tokens {
  readonly access_token: string;
  readonly refresh_token: string;
  /** Seconds from now. Leave it out of tokens that were kept for later. */
  readonly expires_in?: number;
}

export interface SignInOptions extends Omit<ClientOptions, 'token'> {
  /** Gets each new pair of tokens, to keep, and null once the sign-in has ended. */
  readonly onChange?: (tokens: Tokens | null) => void;
}

/**
 * Keeps a user signed in. A refresh token works once, and a second use ends the sign-in, so all
 * the calls that need a new token wait for one refresh.
 */
export class SignIn implements RenewableToken {
  private tokens: Tokens | null;
  private renewAt: number;
  private refreshing?: Promise<void>;
  private readonly anonymous: Client;

  constructor(
    tokens: Tokens,
    private readonly options: SignInOptions = {},
  ) {
    this.tokens = tokens;
    this.renewAt = renewalTime(tokens);
    this.anonymous = createClient(options);
  }

  async current(): Promise<string | undefined> {
    if (Date.now() >= this.renewAt) await this.refresh();
    return this.tokens?.access_token;
  }

  async renew(refused: string | undefined): Promise<boolean> {
    if (refused === this.tokens?.access_token) await this.refresh();
    return this.tokens !== null;
  }

  private refresh(): Promise<void> {
    return (this.refreshing ??= this.spend().finally(() => (this.refreshing = undefined)));
  }

  private async spend(): Promise<void> {
    if (!this.tokens) return;
    const { refresh_token } = this.tokens;
    this.tokens = await this.anonymous.auth.refresh({ refresh_token }).catch((error: unknown) => {
      if (error instanceof PlayfieldError && [401, 403].includes(error.status)) return null;
      throw error;
    });
    this.renewAt = renewalTime(this.tokens);
    this.options.onChange?.(this.tokens);
  }
}

function renewalTime(tokens: Tokens | null): number {
  return Date.now() + (tokens?.expires_in ?? Infinity) * 1000 * RENEW_AFTER;
}
