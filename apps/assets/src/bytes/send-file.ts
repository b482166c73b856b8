import type { IncomingHttpHeaders } from 'node:http';
import type { ByteRange, Storage } from '@playfield/storage';
import type { FastifyReply, FastifyRequest } from 'fastify';
import parseRange from 'range-parser';

export interface StoredFile {
  readonly key: string;
  /** Names these bytes and no others; it becomes the ETag. */
  readonly version: string;
  readonly size: number;
  readonly type: string;
  readonly headers?: Readonly<Record<string, string>>;
}

/** Answers GET or HEAD for a file, with ETag and Range. */
export async function sendFile(
  { method, headers }: FastifyRequest,
  reply: FastifyReply,
  storage: Storage,
  file: StoredFile,
): Promise<FastifyReply> {
  const etag = `"${file.version}"`;
  reply.headers({ ...file.headers, etag, 'accept-ranges': 'bytes' });
  const known = headers['if-none-match'];
  if (known === '*' || known?.includes(etag)) return reply.code(304).send();

  const range = requestedRange(headers, etag, file.size);
  if (range === 'unsatisfiable') {
    return reply.code(416).header('content-range', `bytes */${file.size}`).send();
  }
  const body = method === 'HEAD' ? undefined : await storage.get(file.key, range);
  if (range)
    reply.code(206).header('content-range', `bytes ${range.start}-${range.end}/${file.size}`);
  const length = range ? range.end - range.start + 1 : file.size;
  return reply.headers({ 'content-type': file.type, 'content-length': length }).send(body);
}

/** A header that is malformed, stale or asks for several ranges gets the whole file. */
function requestedRange(
  { range, 'if-range': ifRange }: IncomingHttpHeaders,
  etag: string,
  size: number,
): ByteRange | 'unsatisfiable' | undefined {
  if (!range?.startsWith('bytes=') || (ifRange && ifRange !== etag)) return undefined;
  const ranges = parseRange(size, range, { combine: true });
  if (ranges === -1) return 'unsatisfiable';
  return ranges !== -2 && ranges.length === 1 ? ranges[0] : undefined;
}
