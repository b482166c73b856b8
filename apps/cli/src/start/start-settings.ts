import { BlockList, isIPv6 } from 'node:net';
import {
  type Environment,
  readSettings,
  SETTING_NAMES,
  type SettingName,
  SetupError,
  variableOf,
} from '@playfield/service';
import { PASSPHRASE_VARIABLE } from '../backup/manifest';

const OF_OTHER_COMMANDS = [
  'PLAYFIELD_URL',
  'PLAYFIELD_TOKEN',
  'PLAYFIELD_LOGIN',
  'PLAYFIELD_PASSWORD',
  PASSPHRASE_VARIABLE,
];

export type StartFlags = Partial<Record<SettingName, string | boolean>>;

/** Lays the flags over the variables and checks the result, naming whichever of them is wrong. */
export function startEnvironment(flags: StartFlags, variables: Environment): Environment {
  const given = Object.entries(flags).map(
    ([name, value]) => [variableOf(name as SettingName), String(value)] as const,
  );
  const env = { ...variables, ...Object.fromEntries(given) };
  const { demo, forceDemo, host } = readSettings(env, (name) =>
    name in flags ? `--${name}` : variableOf(name),
  );
  if (demo && !forceDemo && !isLoopback(host)) {
    throw new SetupError(
      `The demo's passwords are public, so it does not listen on ${host}. Leave out --demo, or add --force-demo.`,
    );
  }
  return env;
}

/** The `PLAYFIELD_*` variables that are no setting, which are most likely misspelt ones. */
export function unknownVariables(env: Environment): string[] {
  const known = new Set([...SETTING_NAMES.map(variableOf), ...OF_OTHER_COMMANDS]);
  return Object.keys(env).filter((name) => name.startsWith('PLAYFIELD_') && !known.has(name));
}

function isLoopback(host: string): boolean {
  const loopback = new BlockList();
  loopback.addSubnet('127.0.0.0', 8);
  loopback.addAddress('::1', 'ipv6');
  return host === 'localhost' || loopback.check(host, isIPv6(host) ? 'ipv6' : 'ipv4');
}
