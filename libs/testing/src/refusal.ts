import { PlayfieldError } from '@playfield/sdk';

/** Gives the error that a call of the SDK is refused with, and fails if the call succeeds. */
export async function refusal(call: Promise<unknown>): Promise<PlayfieldError> {
  try {
    await call;
  } catch (error) {
    if (error instanceof PlayfieldError) return error;
    throw error;
  }
  throw new Error('The call succeeded, but should have been refused.');
}

/** The outcome of each of several racing calls: `OK`, or the code that it was refused with. */
export function outcomes(calls: Promise<unknown>[]): Promise<string[]> {
  return Promise.all(
    calls.map((call) =>
      call.then(
        () => 'OK',
        ({ code }: PlayfieldError) => code,
      ),
    ),
  );
}
