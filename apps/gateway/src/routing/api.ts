import { type DomainError, ERROR_STATUS } from '@playfield/contracts';
import type { Route } from './route';

export interface ErrorAnswer {
  readonly status: number;
  readonly body: unknown;
  readonly headers?: Readonly<Record<string, string>>;
}

/** A set of routes that share a way of reporting errors: the native API, or a dialect. */
export interface Api {
  readonly routes: readonly Route[];
  /** For a dialect whose original does not look at a body's content type. */
  readonly takesAnyBodyAsJson?: boolean;
  readonly renderError: (error: DomainError, requestId: string) => ErrorAnswer;
}

export function nativeError(
  { code, message, details }: DomainError,
  requestId: string,
): ErrorAnswer {
  return {
    status: ERROR_STATUS[code],
    body: { error: message, code, details: details ?? null, request_id: requestId },
  };
}
