import { type ServiceName, SERVICES } from '@playfield/contracts';
import { type Environment, type SettingName, variableOf } from '@playfield/service';

export type Role = ServiceName | 'gateway';

export const ROLES: readonly Role[] = [...SERVICES, 'gateway'];

/** The settings that are secret, each with the only processes that are given it. */
const ENTRUSTED: Partial<Record<SettingName, readonly Role[]>> = {
  databaseUrl: [],
  ...Object.fromEntries(SERVICES.map((service) => [`${service}DatabaseUrl`, [service]])),
  secret: ['auth'],
  smtpUrl: ['auth'],
  webhooks: ['auth'],
  internalToken: ['gateway', 'assets'],
  redisUrl: ['gateway', 'auth', 'leaderboard'],
  serverCommands: ['server'],
  s3AccessKey: ['assets'],
  s3SecretKey: ['assets'],
};

/** The environment of a process that plays these roles: all of `env` but the secrets of others. */
export function environmentFor(roles: readonly Role[], env: Environment): NodeJS.ProcessEnv {
  const withheld = Object.entries(ENTRUSTED)
    .filter(([, entrusted]) => !entrusted.some((role) => roles.includes(role)))
    .map(([name]) => variableOf(name as SettingName));
  return Object.fromEntries(Object.entries(env).filter(([name]) => !withheld.includes(name)));
}
