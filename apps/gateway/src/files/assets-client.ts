import { once } from 'node:events';
import {
  Agent,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type OutgoingHttpHeaders,
  request,
} from 'node:http';
import type { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import { Injectable } from '@nestjs/common';
import { BYTES_HEADERS, type Caller, DomainError } from '@playfield/contracts';
import { required, Settings } from '@playfield/service';
import type { Exchange } from '../routing/route';
import type { FormFile } from './file-form';

/** The longest silence, which is while the largest build is unpacked and stored. */
const IDLE_TIMEOUT_MS = 600_000;

const ASKED = ['range', 'if-range', 'if-none-match'];
const ANSWERED = [
  'accept-ranges',
  'cache-control',
  'content-disposition',
  'content-encoding',
  'content-length',
  'content-range',
  'content-type',
  'etag',
];

interface BytesRequest {
  readonly method: string;
  readonly path: string;
  readonly query: Record<string, string>;
  readonly headers?: OutgoingHttpHeaders;
  readonly body?: Readable;
}

/** Streams bytes to and from the assets service. They go by HTTP, being too large for NATS. */
@Injectable()
export class AssetsClient {
  // Idle connections close here before the service would close them under a request.
  private readonly agent = new Agent({ keepAlive: true, timeout: 30_000 });
  private readonly baseUrl: string;
  private readonly token: string;

  constructor(settings: Settings) {
    this.baseUrl = required(settings, 'assetsUrl');
    this.token = required(settings, 'internalToken');
  }

  async upload<Stored>(
    path: string,
    { name, body }: Omit<FormFile, 'field'>,
    caller: Caller,
  ): Promise<Stored> {
    const headers = { 'content-type': 'application/octet-stream' };
    const answer = await this.send(
      { method: 'POST', path, query: { name }, headers, body },
      caller,
    );
    return (await json(answer)) as Stored;
  }

  /** Passes a GET or HEAD on, sets the reply's status and headers, and gives the body to send. */
  async relay(
    { request: { method, headers }, reply }: Exchange,
    path: string,
    query: Record<string, string>,
    caller: Caller,
  ): Promise<IncomingMessage> {
    const file = await this.send({ method, path, query, headers: pick(headers, ASKED) }, caller);
    reply.code(file.statusCode ?? 200).headers(pick(file.headers, ANSWERED));
    return file;
  }

  /** Fails with the service's `DomainError`, or with the error that ended `body`. */
  async send(
    { method, path, query, headers, body }: BytesRequest,
    caller: Caller,
  ): Promise<IncomingMessage> {
    const outgoing = request(`${this.baseUrl}${path}?${String(new URLSearchParams(query))}`, {
      method,
      agent: this.agent,
      timeout: IDLE_TIMEOUT_MS,
      headers: {
        ...headers,
        'x-request-id': caller.requestId,
        [BYTES_HEADERS.token]: this.token,
        [BYTES_HEADERS.caller]: encodeURIComponent(JSON.stringify(caller)),
      },
    });
    outgoing.on('timeout', () => outgoing.destroy()).on('error', () => undefined);
    if (body) body.on('error', (error) => outgoing.destroy(error)).pipe(outgoing);
    else outgoing.end();

    const [response] = (await once(outgoing, 'response').catch(() => {
      throw body?.errored ?? unavailable();
    })) as [IncomingMessage];
    const failure = response.headers[BYTES_HEADERS.failure];
    if (typeof failure !== 'string') return response;

    // The service may have left the rest of a body unread, and would never see a request behind it.
    if (body) outgoing.destroy();
    else response.resume();
    const { code, message, details } = JSON.parse(decodeURIComponent(failure)) as DomainError;
    throw new DomainError(code, message, details);
  }
}

function pick(headers: IncomingHttpHeaders, names: string[]): IncomingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => names.includes(name)));
}

function unavailable(): DomainError {
  return new DomainError('UNAVAILABLE', 'The assets service is unavailable. Try again shortly.');
}
