import type * as http from 'node:http';
import { s3Failure } from './s3-failures';

type Transport = Pick<typeof http, 'request'>;

/** The statuses on which the `minio` client tries again, leaving the answer unread. */
const RETRIED = new Set([408, 429, 499, 500, 502, 503, 504, 520]);

/** The client would wait for ever on a server that freezes, before its answer or within it. */
export function impatient(transport: Transport, timeoutMs: number): Transport {
  function request(
    options: http.RequestOptions,
    onAnswer?: (answer: http.IncomingMessage) => void,
  ): http.ClientRequest {
    const outgoing = transport.request(options, onAnswer);
    let answer: http.IncomingMessage | undefined;
    let received = 0;
    const timer = setInterval(() => {
      if (!answer) return void outgoing.destroy(s3Failure('ETIMEDOUT'));
      if (answer.complete) return;
      // Bytes that wait to be read mean that the silence is the reader's.
      const silent = answer.socket.bytesRead === received && answer.readableLength === 0;
      if (silent) answer.destroy(s3Failure('ETIMEDOUT'));
      received = answer.readableLength === 0 ? answer.socket.bytesRead : 0;
    }, timeoutMs).unref();
    outgoing.on('response', (response) => {
      answer = response;
      received = response.socket.bytesRead;
      timer.refresh();
      if (RETRIED.has(response.statusCode ?? 0)) response.resume();
    });
    return outgoing.on('close', () => clearInterval(timer));
  }
  return { request } as Transport;
}
