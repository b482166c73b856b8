import { type ServiceName, SERVICES } from '@playfield/contracts';
import { required, type Settings, SetupError } from '@playfield/service';
import pg from 'pg';

export type SchemaConnections = Readonly<Record<ServiceName, pg.Client>>;

/** Connects as each service's own role for the length of `work`, which may leave a transaction open. */
export async function withSchemas<Result>(
  settings: Settings,
  work: (connections: SchemaConnections) => Promise<Result>,
): Promise<Result> {
  const opened: [ServiceName, pg.Client][] = [];
  try {
    for (const service of SERVICES) opened.push([service, await connect(settings, service)]);
    return await work(Object.fromEntries(opened) as SchemaConnections);
  } finally {
    await Promise.allSettled(opened.map(([, client]) => client.end()));
  }
}

export async function rowsOf<Row>(
  client: pg.Client,
  sql: string,
  values?: unknown[],
): Promise<Row[]> {
  return (await client.query(sql, values)).rows as Row[];
}

/** The tables that hold the service's data, as opposed to the record of how they were made. */
export async function dataTables(
  client: pg.Client,
): Promise<{ name: string; columns: string[] }[]> {
  return rowsOf(
    client,
    `SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
     FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
     WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r'
       AND relname NOT IN ('migrations', 'inherited_secret')
       AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     GROUP BY relname ORDER BY relname`,
  );
}

export function copyTarget({ name, columns }: { name: string; columns: string[] }): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(', ')})`;
}

async function connect(settings: Settings, service: ServiceName): Promise<pg.Client> {
  const connectionString = required(settings, `${service}DatabaseUrl`);
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: 10_000 });
  // The next query reports a lost connection.
  client.on('error', () => undefined);
  await client.connect().catch(({ message, code }: NodeJS.ErrnoException) => {
    throw new SetupError(
      `The ${service} service's Postgres cannot be reached (${message || code}). Check its URL.`,
    );
  });
  await client.query(`
    SET DateStyle = ISO; SET IntervalStyle = postgres; SET extra_float_digits = 3;
    SET statement_timeout = 0; SET idle_in_transaction_session_timeout = 0`);
  return client;
}
