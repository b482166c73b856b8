import { SetupError } from '../setup-error';

const ENV_FILE_VARIABLE = 'PLAYFIELD_ENV_FILE';

/** Adds the variables of the file that `PLAYFIELD_ENV_FILE` names. Those that are set stay. */
export function loadEnvFile(): void {
  const path = process.env[ENV_FILE_VARIABLE];
  if (!path) return;
  // The launcher deals the secrets out, so its children must not read them all again.
  delete process.env[ENV_FILE_VARIABLE];
  try {
    process.loadEnvFile(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new SetupError(`${path} cannot be read (${code}). Check ${ENV_FILE_VARIABLE}.`);
  }
}
