import { randomBytes } from 'node:crypto';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { hasCode, type ServiceName, SERVICES, settleScores } from '@playfield/contracts';
import { LOCK_KEY } from '@playfield/database';
import { callPlatform } from '@playfield/launcher';
import { DataSecret, required, type Settings, SetupError } from '@playfield/service';
import { BACKUP_LOCK, openStorage } from '@playfield/storage';
import pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { BackupWriter } from './backup-writer';
import { inParallel } from './in-parallel';
import {
  ASSETS_FOLDER,
  FORMAT,
  type Manifest,
  MANIFEST_FILE,
  passphraseBox,
  type SchemaDump,
  tableFile,
} from './manifest';
import {
  copyTarget,
  dataTables,
  rowsOf,
  type SchemaConnections,
  withSchemas,
} from './schema-connections';

export interface BackupSummary {
  readonly rows: number;
  readonly files: number;
  /** Those that the database knows and the storage lacks. */
  readonly lostAssets: number;
}

/** Writes the state of one moment. Events that are on their way are in the outboxes. */
export async function writeBackup(
  settings: Settings,
  folder: string,
  passphrase: string | undefined,
): Promise<BackupSummary> {
  const writer = await BackupWriter.begin(folder);
  try {
    // A service that is not running has copied its scores to Postgres as it stopped.
    await callPlatform(required(settings, 'natsUrl'), settleScores, {}).catch((error: unknown) => {
      if (!hasCode(error, 'UNAVAILABLE')) throw error;
    });
    return await withSchemas(settings, async (connections) => {
      await connections.assets.query(`SELECT pg_advisory_lock(${LOCK_KEY})`, [BACKUP_LOCK]);
      await freeze(connections);
      const created_at = new Date().toISOString();
      const schemas = {} as Manifest['schemas'];
      for (const service of SERVICES)
        schemas[service] = await dumpSchema(connections[service], service, writer);
      const assets = await copyAssets(settings, connections.assets, writer);
      const secret = await readSecret(settings, connections.auth, passphrase);

      const manifest: Manifest = { format: FORMAT, created_at, secret, schemas };
      await writer.add(MANIFEST_FILE, [Buffer.from(JSON.stringify(manifest, null, 2))]);
      await writer.finish();
      const tables = Object.values(schemas).flatMap((schema) => schema.tables);
      return { ...assets, rows: tables.reduce((sum, table) => sum + table.rows, 0) };
    });
  } catch (error) {
    await writer.abandon();
    throw error;
  }
}

/** The schemas of one database share a snapshot, so no event falls between two of them. */
async function freeze(connections: SchemaConnections): Promise<void> {
  const snapshots = new Map<string, string | undefined>();
  for (const client of Object.values(connections)) {
    const database = [client.host, client.port, client.database].join();
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    const shared = snapshots.get(database);
    if (shared) {
      await client.query(`SET TRANSACTION SNAPSHOT ${pg.escapeLiteral(shared)}`);
    } else {
      const [snapshot] = await rowsOf<{ id: string }>(client, 'SELECT pg_export_snapshot() AS id');
      snapshots.set(database, snapshot?.id);
    }
  }
}

async function dumpSchema(
  client: pg.Client,
  service: ServiceName,
  writer: BackupWriter,
): Promise<SchemaDump> {
  const tables: SchemaDump['tables'] = [];
  for (const table of await dataTables(client)) {
    const copy = client.query(copyTo(`COPY ${copyTarget(table)} TO STDOUT`));
    await pipeline(copy, createGzip(), (bytes) =>
      writer.add(tableFile(service, table.name), bytes),
    );
    tables.push({ ...table, rows: copy.rowCount });
  }
  if (tables.length === 0)
    throw new SetupError(`The ${service} service has no tables yet. Start the platform first.`);
  const applied = await rowsOf<{ name: string }>(client, 'SELECT name FROM migrations ORDER BY id');
  // Sequences ignore snapshots, so these are at or beyond every id in the tables.
  const sequences = await rowsOf<{ name: string; value: string }>(
    client,
    `SELECT sequencename AS name, last_value::text AS value FROM pg_sequences
     WHERE schemaname = current_schema() AND last_value IS NOT NULL
       AND sequencename <> 'migrations_id_seq'`,
  );
  return { migrations: applied.map(({ name }) => name), tables, sequences };
}

/** Copies the bytes of the blobs that the snapshot holds. A key is `<kind>/<blob>/<part>`. */
async function copyAssets(
  settings: Settings,
  client: pg.Client,
  writer: BackupWriter,
): Promise<Omit<BackupSummary, 'rows'>> {
  const storage = await openStorage(settings);
  const stored = await rowsOf<{ id: string }>(
    client,
    `SELECT id FROM blobs WHERE state = 'stored'`,
  );
  const wanted = new Set(stored.map(({ id }) => id));
  const found = new Set<string>();
  let files = 0;
  await inParallel(storage.keys(), async (key) => {
    const blob = key.split('/')[1] ?? '';
    if (!wanted.has(blob)) return;
    await writer.add(`${ASSETS_FOLDER}/${key}`, await storage.get(key));
    found.add(blob);
    files++;
  });
  return { files, lostAssets: wanted.size - found.size };
}

async function readSecret(
  settings: Settings,
  auth: pg.Client,
  passphrase: string | undefined,
): Promise<Manifest['secret']> {
  const { value } = await DataSecret.read((sql) => rowsOf(auth, sql), required(settings, 'secret'));
  if (!passphrase) return { value };
  const salt = randomBytes(16).toString('hex');
  return { value: passphraseBox(passphrase, salt).seal(value), salt };
}
