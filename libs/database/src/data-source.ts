import pg from 'pg';
import { DataSource, type DataSourceOptions } from 'typeorm';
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
  };
}

export function poolOf(dataSource: DataSource): pg.Pool {
  return (dataSource.driver as unknown as { master: pg.Pool }).master;
}

/** Connects, and brings the schema up to date before anything can use it. */
export async function openDataSource(options: DataSourceOptions): Promise<DataSource> {
  const dataSource = await new DataSource(options).initialize();
  try {
    await migrate(dataSource);
    return dataSource;
  } catch (error) {
    await dataSource.destroy();
    throw error;
  }
}
