import { DomainError } from '@playfield/contracts';
import type { FastifyError } from 'fastify';
import { MAX_JSON_BYTES } from './json-body';

/** Words whatever went wrong in a request as an error that the caller may see. */
export function asDomainError(error: unknown): DomainError {
  if (error instanceof DomainError) return error;
  const { code, statusCode = 500, message } = error as FastifyError;
  switch (code) {
    case 'FST_ERR_CTP_BODY_TOO_LARGE':
      return new DomainError('PAYLOAD_TOO_LARGE', `The body is over ${MAX_JSON_BYTES / 1024} KiB.`);
    case 'FST_ERR_CTP_INVALID_MEDIA_TYPE':
      return notJson();
    case 'FST_ERR_BAD_URL':
      return new DomainError('INVALID_INPUT', 'The path holds a broken percent-escape.');
    case 'ECONNRESET':
    case 'ERR_STREAM_PREMATURE_CLOSE':
      return new DomainError('INVALID_INPUT', 'The request ended before its body did.');
    default:
      return statusCode < 500
        ? new DomainError('INVALID_INPUT', `The request is malformed: ${message}`)
        : new DomainError('INTERNAL_ERROR', 'Something went wrong on the server.');
  }
}

export function notJson(): DomainError {
  return new DomainError(
    'UNSUPPORTED_MEDIA_TYPE',
    'Send the body as JSON, with the header "Content-Type: application/json".',
  );
}
