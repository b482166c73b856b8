import { PlayfieldError } from '@playfield/sdk';

export function explain(error: unknown): string {
  return error instanceof PlayfieldError
    ? error.message
    : 'Playfield cannot be reached. Check your connection and try again.';
}

/** Whether the platform turned the request down, so that asking again would change nothing. */
export function isRefusal(error: unknown): error is PlayfieldError {
  return error instanceof PlayfieldError && error.status < 500 && error.status !== 429;
}
