import { createHmac } from 'node:crypto';

export interface SignedRequest {
  readonly method: string;
  /** Without its query. */
  readonly path: string;
  readonly body?: string;
  readonly timestamp?: number;
}

/** The headers with which a game's back end signs a request. */
export function signatureHeaders(
  game: string,
  hmacSecret: string,
  { method, path, body = '', timestamp = Math.floor(Date.now() / 1000) }: SignedRequest,
): Record<string, string> {
  const hmac = createHmac('sha256', hmacSecret).update(`${method}\n${path}\n${timestamp}\n${body}`);
  return {
    'x-tenant-id': game,
    'x-timestamp': String(timestamp),
    'x-signature': `hmac-sha256=${hmac.digest('hex')}`,
  };
}
