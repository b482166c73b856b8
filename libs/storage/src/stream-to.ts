import { once } from 'node:events';
import { type IncomingMessage, request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { s3Failure } from './s3-failures';

/** Puts a stream at a signed S3 address. A failure's `code` is the server's, or the socket's. */
export async function streamTo(
  url: string,
  body: Readable,
  size: number,
  timeout: number,
): Promise<void> {
  const outgoing = (url.startsWith('https:') ? httpsRequest : httpRequest)(url, {
    method: 'PUT',
    agent: false,
    timeout,
    headers: { 'content-length': size, 'content-type': 'application/octet-stream' },
  });
  outgoing
    .on('timeout', () => outgoing.destroy(s3Failure('ETIMEDOUT')))
    .on('error', () => undefined);
  body.on('error', (error) => outgoing.destroy(error)).pipe(outgoing);
  try {
    const [response] = (await once(outgoing, 'response')) as [IncomingMessage];
    const answer = await text(response);
    if (response.statusCode === 200) return;
    const code = /<Code>(\w+)<\/Code>/.exec(answer)?.[1] ?? `status ${response.statusCode}`;
    throw s3Failure(code);
  } finally {
    outgoing.destroy();
  }
}
