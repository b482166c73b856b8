import { execFile } from 'node:child_process';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { checkReadiness, dutyOf, hasCode, SERVICES, systemCaller } from '@playfield/contracts';
import { overNats } from '@playfield/launcher';
import { Bus, EventStream } from '@playfield/messaging';
import { required, type Settings, SetupError } from '@playfield/service';
import { openStorage } from '@playfield/storage';
import { inParallel } from './in-parallel';
import { ASSETS_FOLDER } from './manifest';
import type { Backup } from './open-backup';
import { clearSchema, type KnownMigrations, restoreSchema } from './restore-schema';
import { dataTables, rowsOf, withSchemas } from './schema-connections';

/** No schema changes until all of them, and the assets, are in place. */
export async function restoreBackup(
  settings: Settings,
  backup: Backup,
  replace: boolean,
): Promise<void> {
  const natsUrl = required(settings, 'natsUrl');
  await refuseWhileRunning(natsUrl);
  const known = await knownMigrations();
  await withSchemas(settings, async (connections) => {
    for (const service of SERVICES) {
      const client = connections[service];
      await client.query('BEGIN');
      if (!replace && (await dataTables(client)).length > 0) {
        throw new SetupError(
          'This installation has been started before. Restore into a new one, or add --replace to delete all that it holds.',
        );
      }
      await clearSchema(client);
      await restoreSchema(client, service, backup, known[service] ?? {});
    }
    const secret = required(settings, 'secret');
    await backup.secret.keep((sql, values) => rowsOf(connections.auth, sql, values), secret);
    await restoreAssets(settings, backup);
    // Its events are of another history. The restored outboxes send what is still to be handled.
    await overNats(natsUrl, (broker) => new EventStream(broker).remove());
    for (const client of Object.values(connections)) await client.query('COMMIT');
  });
}

function refuseWhileRunning(natsUrl: string): Promise<void> {
  return overNats(natsUrl, async (broker) => {
    const bus = new Bus(broker);
    for (const service of SERVICES) {
      const absent = await bus.call(dutyOf(service, checkReadiness), {}, systemCaller()).then(
        () => false,
        (error: unknown) => hasCode(error, 'UNAVAILABLE'),
      );
      if (!absent)
        throw new SetupError(`The ${service} service is running. Stop all of them first.`);
    }
  });
}

async function knownMigrations(): Promise<Record<string, KnownMigrations>> {
  const program = [join(__dirname, 'compact.js'), '--migrations'];
  const { stdout } = await promisify(execFile)(process.execPath, program, { maxBuffer: 2 ** 26 });
  return JSON.parse(stdout) as Record<string, KnownMigrations>;
}

async function restoreAssets(settings: Settings, { folder, assetKeys }: Backup): Promise<void> {
  const storage = await openStorage(settings);
  await inParallel(assetKeys, async (key) => {
    const path = join(folder, ASSETS_FOLDER, key);
    const { size } = await stat(path);
    await storage.put(key, createReadStream(path), size);
  });
}
