import { encodeRequest, type Fields } from './encode-request';
import { ENDPOINTS } from './generated/endpoints';
import { PlayfieldError } from './playfield-error';
import type { CallOptions, Client, Endpoint } from './types';

type Token = string | undefined;

export interface ClientOptions {
  /** The gateway's address. In a page that the gateway serves, leave it out. */
  readonly baseUrl?: string;
  /** An access token, an API key or a server token, or a function that gives the current one. */
  readonly token?: Token | (() => Token | Promise<Token>);
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

/** A typed client of the native API. A call that does not succeed throws a `PlayfieldError`. */
export function createClient(options: ClientOptions = {}): Client {
  const groups: Record<string, Record<string, unknown>> = {};
  for (const [name, endpoint] of Object.entries(ENDPOINTS)) {
    const [group = '', verb = ''] = name.split('.');
    (groups[group] ??= {})[verb] = (input: Fields = {}, call: CallOptions = {}) =>
      send(options, endpoint, input, call);
  }
  return groups as Client;
}

async function send(
  options: ClientOptions,
  endpoint: Endpoint,
  input: Fields,
  call: CallOptions,
): Promise<unknown> {
  const { baseUrl = '', fetch: request = fetch } = options;
  const token = typeof options.token === 'function' ? await options.token() : options.token;
  const { target, headers, body } = encodeRequest(endpoint, input);
  const response = await request(baseUrl.replace(/\/$/, '') + target, {
    method: endpoint.method,
    headers: { ...headers, ...(token && { authorization: `Bearer ${token}` }), ...call.headers },
    body,
    signal: call.signal,
  });
  if (response.ok && endpoint.answer === 'bytes') return response;
  if (response.ok) return response.status === 204 ? undefined : response.json();
  throw new PlayfieldError(response.status, (await response.json().catch(() => null)) ?? {});
}
