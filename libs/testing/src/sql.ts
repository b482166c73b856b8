import type { ServiceName } from '@playfield/contracts';
import pg from 'pg';
import type { Site } from './test-platform';

/** Runs SQL as a service's own role: to see what is stored, or to move a stored time. */
export async function sqlAs<Row extends object = Record<string, unknown>>(
  { settings }: Site,
  service: ServiceName,
  sql: string,
  values: unknown[] = [],
): Promise<Row[]> {
  const client = new pg.Client(settings[`${service}DatabaseUrl`]);
  await client.connect();
  try {
    return (await client.query<Row>(sql, values)).rows;
  } finally {
    await client.end();
  }
}
