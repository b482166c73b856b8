import { DomainError } from '@playfield/contracts';

/** `problem` is a sentence without its full stop. The gateway turns the wait into `Retry-After`. */
export function rateLimited(problem: string, msLeft: number): DomainError {
  const seconds = Math.max(1, Math.ceil(msLeft / 1000));
  return new DomainError('RATE_LIMITED', `${problem}. Try again in ${seconds} s.`, {
    retry_after: seconds,
  });
}
