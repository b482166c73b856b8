interface DriverError extends Error {
  readonly code?: unknown;
  readonly constraint?: unknown;
}

export const READ_ONLY = '25006';

/**
 * What passes without a change to the request, by its code or, for Redis and for the failures that
 * `pg` and TypeORM give none, by its message. The first that fits names the cause.
 */
const OUTAGES: readonly { cause: string; code?: RegExp; message?: RegExp }[] = [
  { cause: 'its disk is full', code: /^(ENOSPC|EDQUOT)$/ },
  { cause: "Postgres's disk is full", code: /^53100$/ },
  { cause: 'Postgres is out of memory or connections', code: /^53...$/ },
  { cause: 'Postgres is read-only', code: new RegExp(`^${READ_ONLY}$`) },
  // A deadlock, a serialization failure or a lock timeout. Each rolls the transaction back.
  { cause: 'another write was in the way', code: /^(40P01|40001|55P03)$/ },
  { cause: 'Postgres cut the work short', code: /^(57014|25P0[34])$/ },
  { cause: 'Redis cannot write to its disk, which may be full', message: /^MISCONF / },
  { cause: 'Redis is out of memory', message: /^OOM / },
  { cause: 'Redis is read-only', message: /^(READONLY|NOREPLICAS) / },
  {
    cause: 'its data is out of reach',
    code: /^(ECONN|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|08|57P0)/,
    message:
      /^(Connection terminated|timeout (expired|exceeded when trying to connect)|Client (has encountered a connection error|was closed)|Query runner already released|Database connection provided by a query runner was already released)/,
  },
  {
    cause: 'Redis is out of reach',
    message:
      /^(Connection is closed|Stream isn't writeable|Reached the max retries|Command timed out|Cluster isn't ready|Too many Cluster redirections|(LOADING|BUSY|CLUSTERDOWN|MASTERDOWN|TRYAGAIN) )/,
  },
];

/** Tells whether a write was refused by the named constraint or unique index. */
export function violates(error: unknown, constraint: string): boolean {
  return (error as DriverError | undefined)?.constraint === constraint;
}

/** Says why a store cannot serve for now. It gives nothing if the store refused this request. */
export function outageCause(error: unknown): string | undefined {
  const { code, message = '' } = (error ?? {}) as Partial<DriverError>;
  return OUTAGES.find(
    (outage) =>
      (typeof code === 'string' && outage.code?.test(code)) || outage.message?.test(message),
  )?.cause;
}

export function isStoreOutage(error: unknown): boolean {
  return outageCause(error) !== undefined;
}

/** Such as an index entry of over 2,704 bytes, which depends on how well the text compresses. */
export function isOverPostgresLimit(error: unknown): boolean {
  return /^54...$/.test(String((error as DriverError | undefined)?.code));
}
