import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import {
  type Arguments,
  hasCode,
  type Operation,
  type Output,
  validate,
} from '@playfield/contracts';
import { callPlatform, DataFolder, Platform } from '@playfield/launcher';
import { type Environment, readSettings, type Settings, SetupError } from '@playfield/service';

/**
 * Calls an operation with no account, by what only the operator has: the address of NATS, or the
 * data folder. If the platform is stopped, just enough of it runs for this one call.
 */
export async function callAsOperator<Op extends Operation>(
  env: Environment,
  operation: Op,
  input: Arguments<Op>,
): Promise<Output<Op>> {
  validate(operation.input, input);
  const settings = readSettings(env);
  const launched = DataFolder.natsUrlIfRunning(settings.data);
  if (launched) return callPlatform(launched, operation, input);
  if (settings.natsUrl) {
    try {
      return await callPlatform(settings.natsUrl, operation, input);
    } catch (error) {
      if (!hasCode(error, 'UNAVAILABLE') || !holdsData(settings)) throw error;
    }
  }
  if (!holdsData(settings)) {
    throw new SetupError(
      `There is no Playfield database in ${resolve(settings.data)}. Give its --data folder, or the PLAYFIELD_* variables that it runs with.`,
    );
  }

  const platform = new Platform({ env, dist: __dirname });
  try {
    await platform.startOnly(operation.service);
    return await platform.call(operation, input);
  } finally {
    await platform.stop();
  }
}

/** Without this check, a mistyped folder would become a new, empty installation. */
function holdsData({ data, secret, databaseUrl, authDatabaseUrl }: Settings): boolean {
  const has = (name: string): boolean => existsSync(join(data, name));
  return (databaseUrl ?? authDatabaseUrl) ? !!secret || has('secrets.json') : has('postgres');
}
