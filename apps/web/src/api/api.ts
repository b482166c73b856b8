import { type Client, type ClientOptions, createClient } from '@playfield/sdk';
import { renewSignIn } from './renew-sign-in';
import { readSignIn } from './stored-sign-in';

export type Transport = NonNullable<ClientOptions['fetch']>;

/** The platform, as whoever is signed in. */
export const api = clientOver((url, init) => fetch(url, init));

/** The same for queries, which React Query tries again itself. */
export const queryApi = clientOver((url, init) => fetch(url, init), 0);

/** The access token, renewed first if it is due. */
export async function freshToken(): Promise<string | undefined> {
  const held = readSignIn();
  if (held && held.renew_at <= Date.now()) await renewSignIn(held);
  return readSignIn()?.access_token;
}

export function clientOver(transport: Transport, retries?: number): Client {
  const send: Transport = (url, init) => {
    const headers = new Headers(init.headers);
    const token = readSignIn()?.access_token;
    if (token) headers.set('authorization', `Bearer ${token}`);
    return transport(url, { ...init, headers });
  };

  return createClient({
    retries,
    fetch: async (url, init) => {
      await freshToken();
      const used = readSignIn();
      const response = await send(url, init);
      if (response.status !== 401 || !used) return response;
      // The token was revoked before its time.
      await renewSignIn(used);
      return send(url, init);
    },
  });
}
