import { DomainError, hasCode } from '@playfield/contracts';

export function damaged(message: string): DomainError {
  return new DomainError('INVALID_INPUT', message);
}

/** Gives nothing for what is damaged, and notes why. A fault of our own is not hidden so. */
export function unlessDamaged<Result>(
  read: () => Result,
  note: (reason: string) => void,
): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (!hasCode(error, 'INVALID_INPUT')) throw error;
    note(error.message);
    return undefined;
  }
}
