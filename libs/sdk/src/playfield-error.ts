import type { Schema } from './types';

interface FieldIssue {
  readonly field: string;
  readonly message: string;
}

/** An answer of the platform that is no success. */
export class PlayfieldError extends Error {
  override readonly name = 'PlayfieldError';
  readonly code: string;
  readonly details: Schema<'Error'>['details'];
  readonly requestId: string | undefined;

  /** `body` is the error envelope, or whatever a proxy sent in its place. */
  constructor(
    readonly status: number,
    body: Partial<Schema<'Error'>> & { reason?: string },
  ) {
    super(body.error ?? `The server answered with status ${status}.`);
    // The entity system's routes have a number in `code`.
    this.code = body.reason ?? body.code ?? (status >= 500 ? 'UNAVAILABLE' : 'UNKNOWN');
    this.details = body.details ?? null;
    this.requestId = body.request_id;
  }

  /** The message for each input field that was refused. */
  get fields(): Record<string, string> {
    const issues = (this.details?.['issues'] ?? []) as FieldIssue[];
    return Object.fromEntries(issues.map(({ field, message }) => [field, message]));
  }
}
