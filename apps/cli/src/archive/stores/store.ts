import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { type IncomingMessage, request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { DomainError } from '@playfield/contracts';
import { SetupError } from '@playfield/service';
import { lookup } from 'mime-types';

const IDLE_TIMEOUT_MS = 120_000;

export interface Upload {
  /** With forward slashes. */
  readonly name: string;
  readonly location: string;
  readonly size: number;
}

/** Somewhere else that holds copies of files, at links that anyone can read. */
export interface Store {
  urlOf(name: string): string;
  put(upload: Upload): Promise<void>;
  /** For reading a copy back, where that takes credentials. */
  readonly headers?: Record<string, string>;
}

export function httpUrl(text: string, flag: string): URL {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
  throw new SetupError(`--${flag} must start with http:// or https://.`);
}

/** Streams a file with its length, which `fetch` does not, and gives the answer's status. */
export async function putFile(
  url: string,
  upload: Upload,
  headers?: Record<string, string>,
): Promise<number> {
  const { name, location, size } = upload;
  // A store must never serve a user's file as a page.
  const type = /\.(png|jpe?g|gif|webp)$/i.test(name) && lookup(name);
  const outgoing = (url.startsWith('https:') ? httpsRequest : httpRequest)(url, {
    method: 'PUT',
    agent: false,
    timeout: IDLE_TIMEOUT_MS,
    headers: {
      'content-length': size,
      'content-type': type || 'application/octet-stream',
      ...headers,
    },
  });
  const body = createReadStream(location);
  outgoing.on('timeout', () => outgoing.destroy()).on('error', () => undefined);
  body.on('error', (error) => outgoing.destroy(error)).pipe(outgoing);
  try {
    const [response] = (await once(outgoing, 'response')) as [IncomingMessage];
    return response.statusCode ?? 0;
  } catch (error) {
    throw unreachable(url, error);
  } finally {
    body.destroy();
    outgoing.destroy();
  }
}

/** Only the host is named, since the rest of an address may be a signature. */
export function checkStored(status: number, url: string): void {
  if (status >= 200 && status < 300) return;
  const message = `The store at ${new URL(url).host} answered ${status}.`;
  if (status === 401 || status === 403) throw new SetupError(`${message} Check its credentials.`);
  throw new DomainError('UNAVAILABLE', message);
}

export function unreachable(url: string, error: unknown): Error {
  const { code, cause } = error as NodeJS.ErrnoException & { cause?: NodeJS.ErrnoException };
  const reason = code ?? cause?.code ?? 'no answer';
  const message = `The store at ${new URL(url).host} failed (${reason}).`;
  const mayPass = ['ECONNRESET', 'EPIPE', 'ETIMEDOUT', 'no answer'].includes(reason);
  return mayPass ? new DomainError('UNAVAILABLE', message) : new SetupError(message);
}
