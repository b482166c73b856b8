import { resolve } from 'node:path';
import { wordIssue } from '@playfield/contracts';
import { SetupError } from '../setup-error';
import { type SettingName, type Settings, settingsSchema } from './settings';

export type Environment = Readonly<Record<string, string | undefined>>;

export const SETTING_NAMES = Object.keys(settingsSchema.shape) as SettingName[];

export function variableOf(name: SettingName): string {
  return `PLAYFIELD_${name.replace(/[A-Z]/g, '_$&').toUpperCase()}`;
}

/** Reads and checks every setting. An empty variable counts as unset. */
export function readSettings(
  env: Environment,
  nameInErrors: (name: SettingName) => string = variableOf,
): Settings {
  const texts = SETTING_NAMES.map((name) => [name, env[variableOf(name)]?.trim() || undefined]);
  const result = settingsSchema.safeParse(Object.fromEntries(texts), { error: wordIssue });
  if (result.success) return result.data;
  // The value itself stays out of the message, since it may be a secret.
  const problems = result.error.issues.map(
    ({ path, message }) => `${nameInErrors(path[0] as SettingName)}${placeOf(path)} ${message}.`,
  );
  throw new SetupError([...new Set(problems)].join(' '));
}

/** Where in a JSON setting a problem is. */
function placeOf([, ...path]: PropertyKey[]): string {
  const keys = path.filter((key) => typeof key === 'string');
  return keys.length > 0 ? `'s ${keys.join('.')}` : '';
}

/** Gives a setting that this process cannot run without. */
export function required<Name extends SettingName>(
  settings: Settings,
  name: Name,
): NonNullable<Settings[Name]> {
  const value = settings[name];
  if (value !== undefined) return value;
  throw new SetupError(`Set ${variableOf(name)}: this process cannot run without it.`);
}

/** The address that users reach the platform at. */
export function publicUrlOf({ publicUrl, host, port }: Settings): string {
  return publicUrl ?? httpUrl(reachableHost(host, 'localhost'), port);
}

/** Where this machine reaches what listens on a host, which may stand for all of its addresses. */
export function reachableHost(host: string, loopback: string = '127.0.0.1'): string {
  return host === '0.0.0.0' || host === '::' ? loopback : host;
}

/** Where mail is written while there is no SMTP server. */
export function mailFolderOf({ data }: Settings): string {
  return resolve(data, 'mail');
}

export function httpUrl(host: string, port: number): string {
  return new URL(`http://${host.includes(':') ? `[${host}]` : host}:${port}`).origin;
}
