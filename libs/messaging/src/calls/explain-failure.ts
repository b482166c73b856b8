import { DomainError, type ServiceName } from '@playfield/contracts';
import { isStoreOutage } from '@playfield/database';
import type { Logger } from 'pino';

/** Gives the error that the caller may see. What was not expected is logged, and stays here. */
export function explainFailure(
  err: unknown,
  service: ServiceName,
  log: Logger,
  context: object,
): DomainError {
  if (err instanceof DomainError) return err;
  if (isStoreOutage(err)) {
    log.warn({ err, ...context }, 'A store is out of reach');
    return new DomainError(
      'UNAVAILABLE',
      `The ${service} service cannot reach its data. Try again shortly.`,
    );
  }
  log.error({ err, ...context }, 'An operation failed');
  return new DomainError('INTERNAL_ERROR', 'Something went wrong on the server.');
}
