interface DriverError extends Error {
  readonly code?: unknown;
  readonly constraint?: unknown;
}

/** Socket errors, and Postgres's classes for lost connections, exhausted resources and shutdown. */
const OUTAGE_CODE = /^(ECONN|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|08|53|57P0)/;

/** `pg`, TypeORM and `ioredis` give these failures no code. */
const OUTAGE_MESSAGE =
  /^(Connection terminated|timeout exceeded when trying to connect|Client has encountered a connection error|Query runner already released|Connection is closed|Stream isn't writeable|Reached the max retries|Command timed out|LOADING |CLUSTERDOWN |MISCONF )/;

/** Tells whether a write was refused by the named constraint or unique index. */
export function violates(error: unknown, constraint: string): boolean {
  return (error as DriverError | undefined)?.constraint === constraint;
}

/** Tells whether a store is out of reach for now, as opposed to having refused this request. */
export function isStoreOutage(error: unknown): boolean {
  const { code, message } = (error ?? {}) as Partial<DriverError>;
  return (typeof code === 'string' && OUTAGE_CODE.test(code)) || OUTAGE_MESSAGE.test(message ?? '');
}
