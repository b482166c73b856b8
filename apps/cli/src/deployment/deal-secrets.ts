import {
  databaseVariables,
  environmentFor,
  type GeneratedSecrets,
  internalTokenOf,
  ROLES,
} from '@playfield/launcher';
import {
  deriveKey,
  type Environment,
  readSettings,
  SETTING_NAMES,
  type SettingName,
  variableOf,
} from '@playfield/service';

/** The user of Postgres and of MinIO, and the name of the database. */
const NAME = 'playfield';
/** These say where a process is, which the image and the manifests decide. */
const LOCAL: readonly SettingName[] = ['data', 'cache', 'host', 'port', 'internalHost', 'opsPort'];

type Texts = Record<string, string>;

export interface Deal {
  /** For each of the platform's own containers. `operator` runs commands, and has everything. */
  readonly variables: Record<string, Texts>;
  /** For each store that runs beside the platform, under its own name as a host. */
  readonly files: Record<string, Texts>;
}

export function dealSecrets(env: Environment, generated: GeneratedSecrets): Deal {
  const given = readSettings(env);
  const secret = given.secret ?? generated.secret;
  const [postgres, nats, redis, minio] = ['postgres', 'nats', 'redis', 'minio'].map((store) =>
    deriveKey(generated.stores, store).toString('hex'),
  ) as [string, string, string, string];

  // A store's container is given its password even where an outside one takes its place.
  const files = {
    postgres: { password: postgres },
    nats: { 'nats.conf': `authorization { token: "${nats}", timeout: 20 }\n` },
    redis: { 'redis.conf': `requirepass ${redis}\n` },
    minio: { password: minio },
  };
  const chosen: Partial<Record<SettingName, string>> = {
    secret,
    internalToken: internalTokenOf(given, secret),
    databaseUrl: `postgres://${NAME}:${postgres}@postgres:5432/${NAME}`,
    natsUrl: `nats://${nats}@nats:4222`,
    redisUrl: `redis://:${redis}@redis:6379`,
    ...(!given.s3Endpoint && {
      s3Endpoint: 'http://minio:9000',
      s3AccessKey: NAME,
      s3SecretKey: minio,
    }),
  };

  const operator: Texts = {};
  for (const name of SETTING_NAMES.filter((setting) => !LOCAL.includes(setting))) {
    const value = env[variableOf(name)]?.trim() || chosen[name];
    if (value) operator[variableOf(name)] = value;
  }
  const all = { ...operator, ...databaseVariables(readSettings(operator), secret) };
  const own = ROLES.map((role) => [role, environmentFor([role], all) as Texts] as const);
  return { variables: { ...Object.fromEntries(own), operator }, files };
}
