import { STATUS_CODES } from 'node:http';
import { DomainError, ERROR_STATUS } from '@playfield/contracts';
import { MissingCredentials } from '../access/access';
import type { ErrorAnswer } from '../routing/api';

/** A refused login or registration, with the id by which Strapi's clients translate it. */
export class FormError extends DomainError {
  constructor(
    readonly id: string,
    message: string,
  ) {
    super('INVALID_INPUT', message);
  }
}

export function strapiError(error: DomainError): ErrorAnswer {
  const status = statusOf(error);
  const body = { statusCode: status, error: STATUS_CODES[status], message: error.message };
  if (!(error instanceof FormError)) return { status, body };
  const data = [{ messages: [{ id: error.id, message: error.message }] }];
  return { status, body: { ...body, message: data, data } };
}

function statusOf(error: DomainError): number {
  if (error instanceof MissingCredentials) return 403;
  if (error.code === 'BANNED' && !error.details?.['privileges']) return 401;
  return ERROR_STATUS[error.code];
}
