import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import type { ServiceName } from '@playfield/contracts';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { tableFile } from './manifest';
import { type Backup, tooNew } from './open-backup';
import { copyTarget, rowsOf } from './schema-connections';

/** The SQL of each of a service's migrations, by its name. */
export type KnownMigrations = Readonly<Record<string, string>>;

const OWN = 'current_schema()::regnamespace';

/** Drops all that migrations make. The role could not make its schema again, so that stays. */
export async function clearSchema(client: pg.Client): Promise<void> {
  // Tables go first, and take their own sequences with them.
  await runEach(
    client,
    `SELECT format('DROP %s IF EXISTS %I CASCADE', kind, relname) AS sql
     FROM pg_class JOIN (VALUES ('r', 'TABLE', 1), ('v', 'VIEW', 2), ('S', 'SEQUENCE', 3))
       AS kinds (letter, kind, turn) ON letter = relkind::text
     WHERE relnamespace = ${OWN} AND relowner = current_user::regrole ORDER BY turn`,
  );
  await runEach(
    client,
    `SELECT format('DROP FUNCTION IF EXISTS %s CASCADE', oid::regprocedure) AS sql FROM pg_proc
     WHERE pronamespace = ${OWN} AND proowner = current_user::regrole`,
  );
}

/**
 * Builds the schema as it stood at the backup, and loads its rows. The service then runs any
 * later migrations when it starts, as in every upgrade.
 */
export async function restoreSchema(
  client: pg.Client,
  service: ServiceName,
  { folder, manifest }: Backup,
  known: KnownMigrations,
): Promise<void> {
  const { migrations, tables, sequences } = manifest.schemas[service];
  await migrate(client, migrations, known);
  const names = tables.map(({ name }) => pg.escapeIdentifier(name));
  await withoutChecks(client, names, async () => {
    await client.query(`TRUNCATE ${names.join(', ')}`);
    for (const table of tables) {
      await pipeline(
        createReadStream(join(folder, tableFile(service, table.name))),
        createGunzip(),
        client.query(copyFrom(`COPY ${copyTarget(table)} FROM STDIN`)),
      );
    }
  });
  for (const { name, value } of sequences)
    await client.query('SELECT setval($1, $2)', [pg.escapeIdentifier(name), value]);
  await client.query(`ANALYZE ${names.join(', ')}`);
}

/** Keeps the record that TypeORM keeps, in which a name ends in its time. */
async function migrate(client: pg.Client, names: string[], known: KnownMigrations): Promise<void> {
  await client.query(
    'CREATE TABLE migrations (id serial PRIMARY KEY, timestamp bigint NOT NULL, name varchar NOT NULL)',
  );
  for (const name of names) {
    const sql = known[name];
    if (!sql) throw tooNew();
    await client.query(sql);
    await client.query('INSERT INTO migrations (timestamp, name) VALUES ($1, $2)', [
      name.slice(-13),
      name,
    ]);
  }
}

/** Tables load in any order while foreign keys are off. Putting them back checks every row. */
async function withoutChecks(
  client: pg.Client,
  tables: string[],
  load: () => Promise<void>,
): Promise<void> {
  await client.query('SET CONSTRAINTS ALL IMMEDIATE');
  const keys = await rowsOf<{ drop: string; add: string }>(
    client,
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
            format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname,
                   pg_get_constraintdef(oid)) AS add
     FROM pg_constraint WHERE connamespace = ${OWN} AND contype = 'f'`,
  );
  for (const { drop } of keys) await client.query(drop);
  for (const table of tables) await client.query(`ALTER TABLE ${table} DISABLE TRIGGER USER`);
  await load();
  for (const table of tables) await client.query(`ALTER TABLE ${table} ENABLE TRIGGER USER`);
  for (const { add } of keys) await client.query(add);
}

async function runEach(client: pg.Client, listing: string): Promise<void> {
  for (const { sql } of await rowsOf<{ sql: string }>(client, listing)) await client.query(sql);
}
