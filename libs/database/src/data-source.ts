import pg from 'pg';
import { DataSource, type DataSourceOptions } from 'typeorm';
import { READ_ONLY } from './failures';
import { type Migration, migrate } from './migrations';

export type EntityClass = new () => object;

export interface Schema {
  readonly entities: readonly EntityClass[];
  readonly migrations: readonly Migration[];
}

/** The role in `url` has its own schema as its search path, so no query names a schema. */
export function dataSourceOptions(
  url: string,
  poolSize: number,
  schema: Schema,
): DataSourceOptions {
  return {
    type: 'postgres',
    driver: pg,
    url,
    poolSize,
    entities: [...schema.entities],
    migrations: [...schema.migrations],
    synchronize: false,
    // TypeORM would print a failed migration past the service's log; the error is thrown as well.
    logger: 'debug',
    installExtensions: false,
    // Keys, counts and money stay below 2^53, so a `bigint` is read as a number.
    parseInt8: true,
    connectTimeoutMS: 5_000,
    // An idle connection that breaks is replaced by the pool; the next query reports any outage.
    poolErrorHandler: () => undefined,
    extra: {
      // A new connection costs Postgres far more than a query, and the default keeps one for 10 s.
      idleTimeoutMillis: 120_000,
      // Without probes, a query would wait for ever on a machine that has vanished.
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
      onConnect: prepareSession,
    },
  };
}

async function prepareSession(client: pg.Client): Promise<void> {
  leaveIfReadOnly(client);
  // By default, Postgres keeps the locks of a replica whose machine has vanished for two hours.
  await client.query('SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 3');
}

/** A session stays read-only after a failover, or after room is made. A new one may not be. */
function leaveIfReadOnly(client: pg.Client): void {
  client.connection.on('errorMessage', ({ code }: pg.DatabaseError) => {
    if (code === READ_ONLY) void client.end();
  });
}

export function poolOf(dataSource: DataSource): pg.Pool {
  return (dataSource.driver as unknown as { master: pg.Pool }).master;
}

/** Connects and, unless `check` fails, brings the schema up to date before anything can use it. */
export async function openDataSource(
  options: DataSourceOptions,
  check?: (dataSource: DataSource) => Promise<void>,
): Promise<DataSource> {
  const dataSource = await new DataSource(options).initialize();
  try {
    await check?.(dataSource);
    await migrate(dataSource);
    return dataSource;
  } catch (error) {
    await dataSource.destroy();
    throw error;
  }
}
