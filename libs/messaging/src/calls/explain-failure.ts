import { DomainError, type ServiceName } from '@playfield/contracts';
import { isOverPostgresLimit, outageCause } from '@playfield/database';
import { NatsError } from 'nats';
import type { Logger } from 'pino';

/** Gives the error that the caller may see. What was not expected is logged, and stays here. */
export function explainFailure(
  err: unknown,
  service: ServiceName,
  log: Logger,
  context: object,
): DomainError {
  if (err instanceof DomainError) return err;
  const cause = err instanceof NatsError ? 'JetStream does not answer' : outageCause(err);
  if (cause) {
    log.warn({ err, cause, ...context }, 'A store cannot serve');
    return new DomainError(
      'UNAVAILABLE',
      `The ${service} service cannot do this now: ${cause}. Try again shortly.`,
    );
  }
  if (isOverPostgresLimit(err)) {
    log.warn({ err, ...context }, "A request was over one of Postgres's limits");
    return new DomainError('INVALID_INPUT', 'A value is too long or too deeply nested to store.');
  }
  log.error({ err, ...context }, 'An operation failed');
  return new DomainError('INTERNAL_ERROR', 'Something went wrong on the server.');
}
