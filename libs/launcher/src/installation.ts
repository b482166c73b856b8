import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { SERVICES } from '@playfield/contracts';
import { readSettings, type Settings, SetupError, variableOf } from '@playfield/service';
import { DataFolder } from './data-folder';
import { Platform, type PlatformOptions } from './platform';
import { databaseVariables } from './stores/connections';

/** Settings that lead to every store of an installation, for a command that works on them. */
export interface Installation {
  readonly settings: Settings;
  /** Stops the stores, if they were started for this. */
  close(): Promise<void>;
}

/**
 * Reaches an installation's stores: those of a launcher that runs in the data folder, or outside
 * ones that the variables name. Failing both, it runs the folder's own until `close`.
 */
export async function openInstallation(options: PlatformOptions): Promise<Installation> {
  const { env } = options;
  const settings = readSettings(env);
  const running = DataFolder.connectionIfRunning(settings.data);
  const unset = running?.given?.filter((name) => !env[name]) ?? [];
  if (unset.length > 0)
    throw new SetupError(`The platform runs with ${unset.join(', ')}. Set the same here.`);

  const secret = settings.secret ?? DataFolder.keptSecret(settings.data);
  if (secret && (running || hasOutsideStores(settings))) {
    const reached = {
      ...env,
      [variableOf('secret')]: secret,
      [variableOf('natsUrl')]: running?.natsUrl ?? settings.natsUrl,
      [variableOf('databaseUrl')]: settings.databaseUrl ?? running?.ownDatabaseUrl,
    };
    const databases = databaseVariables(readSettings(reached), secret);
    return { settings: readSettings({ ...reached, ...databases }), close: async () => {} };
  }

  const platform = new Platform(options);
  try {
    await platform.startStores();
    return { settings: platform.settings, close: () => platform.stop() };
  } catch (error) {
    await platform.stop();
    throw error;
  }
}

/** Without this check, a mistyped folder would become a new, empty installation. */
export function holdsData({ data, secret, databaseUrl, authDatabaseUrl }: Settings): boolean {
  const has = (name: string): boolean => existsSync(join(data, name));
  if (DataFolder.connectionIfRunning(data)) return true;
  return (databaseUrl ?? authDatabaseUrl) ? !!secret || has('secrets.json') : has('postgres');
}

export function noInstallation({ data }: Settings): SetupError {
  return new SetupError(
    `There is no Playfield database in ${resolve(data)}. Give its --data folder, or the PLAYFIELD_* variables that it runs with.`,
  );
}

function hasOutsideStores(settings: Settings): boolean {
  const { natsUrl, databaseUrl } = settings;
  return !!natsUrl && SERVICES.every((service) => settings[`${service}DatabaseUrl`] ?? databaseUrl);
}
