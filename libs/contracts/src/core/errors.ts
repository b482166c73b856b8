/** Every error code, with the HTTP status that the native API gives it. */
export const ERROR_STATUS = {
  INVALID_INPUT: 400,
  NOT_ACTIVE: 400,
  LIMIT_REACHED: 400,
  UNAUTHORIZED: 401,
  SECOND_FACTOR_REQUIRED: 401,
  PURCHASE_REQUIRED: 402,
  FORBIDDEN: 403,
  BANNED: 403,
  DEACTIVATED: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  NO_CAPACITY: 409,
  STALE_VERSION: 409,
  SOLD_OUT: 409,
  PRICE_CHANGED: 409,
  INSUFFICIENT_FUNDS: 409,
  DEPENDENCY_MISSING: 409,
  DEPENDENCY_CONFLICT: 409,
  DEPENDENCY_CYCLE: 409,
  PAYLOAD_TOO_LARGE: 413,
  QUOTA_EXCEEDED: 413,
  UNSUPPORTED_MEDIA_TYPE: 415,
  IDEMPOTENCY_KEY_REUSED: 422,
  RATE_LIMITED: 429,
  INTERNAL_ERROR: 500,
  UNAVAILABLE: 503,
  TIMEOUT: 504,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUS;

export type ErrorDetails = Readonly<Record<string, unknown>>;

/** An expected failure. It crosses services whole, and its message is shown to the caller. */
export class DomainError extends Error {
  override readonly name = 'DomainError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details?: ErrorDetails,
  ) {
    super(message);
  }
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): error is DomainError {
  return error instanceof DomainError && codes.includes(error.code);
}

/** For `.catch` on a look-up that may find nothing. */
export function ifNotFound(error: unknown): undefined {
  if (hasCode(error, 'NOT_FOUND')) return undefined;
  throw error;
}

export function invalid(message: string): DomainError {
  return new DomainError('INVALID_INPUT', message);
}

/** An error about one input field, in the shape that forms show beside that field. */
export function fieldError(code: ErrorCode, field: string, message: string): DomainError {
  return new DomainError(code, message, { issues: [{ field, message }] });
}

/** `problem` goes on from the field's name, as in "must be a number". */
export function invalidField(field: string, problem: string): DomainError {
  return fieldError('INVALID_INPUT', field, `${field} ${problem}.`);
}
