import { connect } from 'node:net';

export interface Request {
  readonly method: string;
  readonly path: string;
  /** ASCII only. */
  readonly body?: string;
  readonly bearer?: string;
  /** Reads this one's short JSON answer. If it gives a second request, the two are measured as one. */
  readonly followUp?: (answer: unknown) => Request | undefined;
}

export interface Address {
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
}

export interface Load {
  readonly connections: number;
  readonly seconds: number;
  /** Ends it early, for requests that use something up. */
  readonly maxRequests?: number;
  readonly next: () => Request;
}

export interface Measurement {
  readonly perSecond: number;
  readonly p50: number;
  readonly p99: number;
}

const SILENCE_MS = 30_000;
/** The length of an answer that comes in chunks. */
const CHUNKED = Infinity;
const readBuffer = Buffer.allocUnsafe(1 << 18);

/**
 * Keeps one request in flight on each connection, and fails on any answer but a 2xx. It speaks
 * HTTP on bare sockets, since it shares the cores with what it measures.
 */
export async function applyLoad(address: Address, load: Load): Promise<Measurement> {
  const latencies: number[] = [];
  const startedAt = performance.now();
  const endAt = startedAt + load.seconds * 1000;
  const headers = Object.entries({ host: new URL(address.url).host, ...address.headers })
    .map(([name, value]) => `${name}: ${value}\r\n`)
    .join('');
  let left = load.maxRequests ?? Infinity;

  function next(now: number): Request | undefined {
    return now >= endAt || left-- <= 0 ? undefined : load.next();
  }

  function textOf({ method, path, body, bearer }: Request): string {
    const own = bearer ? `authorization: Bearer ${bearer}\r\n` : '';
    const rest = body
      ? `content-type: application/json\r\ncontent-length: ${body.length}\r\n\r\n${body}`
      : '\r\n';
    return `${method} ${path} HTTP/1.1\r\n${headers}${own}${rest}`;
  }

  await Promise.all(
    Array.from({ length: load.connections }, () => converse(address.url, next, textOf, latencies)),
  );
  const perSecond = (latencies.length * 1000) / (performance.now() - startedAt);
  return { perSecond, p50: percentile(latencies, 0.5), p99: percentile(latencies, 0.99) };
}

export function percentile(values: readonly number[], share: number): number {
  return Float64Array.from(values).sort()[Math.floor(share * values.length)] ?? NaN;
}

function converse(
  url: string,
  next: (now: number) => Request | undefined,
  textOf: (request: Request) => string,
  latencies: number[],
): Promise<void> {
  const { hostname: host, port } = new URL(url);
  return new Promise((resolve, reject) => {
    let sentAt = 0;
    let awaited = 0;
    let request: Request | undefined;
    const onread = { buffer: readBuffer, callback: receive };
    const socket = connect({ host, port: Number(port || 80), noDelay: true, onread }, send);
    const timer = setInterval(() => {
      if (performance.now() - sentAt > SILENCE_MS) socket.destroy(new Error(`${url} went silent.`));
    }, SILENCE_MS);
    socket.on('error', reject).on('close', () => {
      clearInterval(timer);
      reject(new Error(`${url} closed a connection.`));
    });

    function send(): void {
      request = next((sentAt = performance.now()));
      if (request) return void socket.write(textOf(request), 'latin1');
      resolve();
      socket.destroy();
    }

    function receive(bytes: number): boolean {
      try {
        awaited = (awaited || lengthOfAnswer(bytes)) - bytes;
      } catch (error) {
        socket.destroy(error as Error);
        return false;
      }
      if (awaited === CHUNKED && endsLastChunk(bytes)) awaited = 0;
      if (awaited > 0) return true;
      request = request?.followUp?.(
        JSON.parse(readBuffer.toString('utf8', readBuffer.indexOf('\r\n\r\n'), bytes)),
      );
      if (request) {
        socket.write(textOf(request), 'latin1');
      } else {
        latencies.push(performance.now() - sentAt);
        send();
      }
      return true;
    }
  });
}

/** On loopback, an answer's head arrives in one piece. */
function lengthOfAnswer(bytes: number): number {
  const start = readBuffer.toString('latin1', 0, Math.min(bytes, 1_024));
  const length = /content-length: (\d+)/i.exec(start)?.[1];
  if (start[9] !== '2') throw new Error(`A request failed:\n${start}`);
  return length ? start.indexOf('\r\n\r\n') + 4 + Number(length) : CHUNKED;
}

function endsLastChunk(bytes: number): boolean {
  return readBuffer.toString('latin1', Math.max(0, bytes - 5), bytes) === '0\r\n\r\n';
}

/** Sends one request, for setting up and for checking answers. */
export async function send(
  { url, headers }: Address,
  { method, path, body }: Request,
): Promise<unknown> {
  const response = await fetch(url + path, {
    method,
    body,
    headers: { ...headers, ...(body && { 'content-type': 'application/json' }) },
  });
  if (response.ok) return response.json();
  throw new Error(`${method} ${url}${path} gave ${response.status}: ${await response.text()}`);
}
