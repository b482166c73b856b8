import { DomainError } from '@playfield/contracts';

/** The rule is in the details for programs, and the sentence says it for people. */
export function broken(rule: string, message: string): DomainError {
  return new DomainError('INVALID_INPUT', message, { rule });
}
