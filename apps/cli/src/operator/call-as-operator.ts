import {
  type Arguments,
  hasCode,
  type Operation,
  type Output,
  validate,
} from '@playfield/contracts';
import { callPlatform, DataFolder, holdsData, noInstallation, Platform } from '@playfield/launcher';
import { type Environment, readSettings } from '@playfield/service';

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
  const launched = DataFolder.connectionIfRunning(settings.data)?.natsUrl;
  if (launched) return callPlatform(launched, operation, input);
  if (settings.natsUrl) {
    try {
      return await callPlatform(settings.natsUrl, operation, input);
    } catch (error) {
      if (!hasCode(error, 'UNAVAILABLE') || !holdsData(settings)) throw error;
    }
  }
  if (!holdsData(settings)) throw noInstallation(settings);

  const platform = new Platform({ env, dist: __dirname });
  try {
    await platform.startOnly(operation.service);
    return await platform.call(operation, input);
  } finally {
    await platform.stop();
  }
}
