import { currentToken, type Credential, renewToken } from './credential';
import { encodeRequest, type Fields } from './encode-request';
import { ENDPOINTS } from './generated/endpoints';
import { backOff, pause } from './pauses';
import { PlayfieldError } from './playfield-error';
import type { CallOptions, Client, Endpoint } from './types';

const PASSING_STATUSES = [502, 503, 504];
const LONGEST_RETRY_AFTER_SECONDS = 30;

export interface ClientOptions {
  /** The gateway's address. In a page that the gateway serves, leave it out. */
  readonly baseUrl?: string;
  readonly token?: Credential;
  /** How often a call that is safe to repeat is tried again after an outage. 2 by default. */
  readonly retries?: number;
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

/** A typed client of the native API. A call that does not succeed throws a `PlayfieldError`. */
export function createClient(options: ClientOptions = {}): Client {
  const groups: Record<string, Record<string, unknown>> = {};
  for (const [name, endpoint] of Object.entries(ENDPOINTS)) {
    const [group = '', verb = ''] = name.split('.');
    (groups[group] ??= {})[verb] = (input: Fields = {}, call: CallOptions = {}) =>
      perform(options, endpoint, input, call);
  }
  return groups as Client;
}

async function perform(
  options: ClientOptions,
  endpoint: Endpoint,
  input: Fields,
  call: CallOptions,
): Promise<unknown> {
  const { baseUrl = '', fetch: request = fetch, token: credential } = options;
  const repeatable = endpoint.method === 'GET' || endpoint.keyed;
  const retries = call.retries ?? (repeatable ? (options.retries ?? 2) : 0);
  // Every attempt carries the same key, so the platform does the work once.
  const key = endpoint.keyed ? { idempotency_key: input['idempotency_key'] ?? randomKey() } : {};
  const { target, headers, body } = encodeRequest(endpoint, { ...input, ...key });
  const url = baseUrl.replace(/\/$/, '') + target;

  const send = (token: string | undefined): Promise<Response> =>
    request(url, {
      method: endpoint.method,
      headers: { ...headers, ...(token && { authorization: `Bearer ${token}` }), ...call.headers },
      body,
      signal: call.signal,
    });

  async function attempt(): Promise<Response> {
    const token = await currentToken(credential);
    const response = await send(token);
    if (response.status !== 401 || !(await renewToken(credential, token))) return response;
    return send(await currentToken(credential));
  }

  for (let tries = 0; tries < retries; tries++) {
    const response = await attempt().catch((error: unknown) => {
      // This is how `fetch` says that the network failed.
      if (!(error instanceof TypeError)) throw error;
    });
    if (response && !PASSING_STATUSES.includes(response.status)) return read(endpoint, response);
    const asked = Number(response?.headers.get('retry-after')) || 0;
    await response?.body?.cancel();
    await pause(Math.min(asked, LONGEST_RETRY_AFTER_SECONDS) * 1000 || backOff(tries), call.signal);
  }
  return read(endpoint, await attempt());
}

async function read(endpoint: Endpoint, response: Response): Promise<unknown> {
  if (response.ok && endpoint.answer === 'bytes') return response;
  if (response.ok) return response.status === 204 ? undefined : response.json();
  throw new PlayfieldError(response.status, (await response.json().catch(() => null)) ?? {});
}

/** A page on plain HTTP has no `crypto.randomUUID`. */
function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}
