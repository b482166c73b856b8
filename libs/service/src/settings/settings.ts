import { type ServiceName, SERVICES } from '@playfield/contracts';
import { z } from 'zod';
import * as kind from './kinds';
import { webhooksSetting } from './webhooks';

/** No setting makes a JWT last longer, so no revocation has to be remembered for longer. */
export const LONGEST_TOKEN_SECONDS = 86_400;

const COMMANDS_EXAMPLE = '{"my-game": ["node", "/srv/server.js"]}';
const FLEETS_EXAMPLE = '{"my-game": "my-fleet"}';

const requests = kind.wholeNumber(1, 1_000_000_000);
const postgresUrl = kind.url('postgres', 'postgresql').optional();

const serviceDatabaseUrls = Object.fromEntries(
  SERVICES.map((service) => [
    `${service}DatabaseUrl`,
    postgresUrl.describe(
      `The ${service} service's own role. The launcher provisions one if unset.`,
    ),
  ]),
) as Record<`${ServiceName}DatabaseUrl`, typeof postgresUrl>;

/** Every setting. `publicUrl` is read from `PLAYFIELD_PUBLIC_URL`, and so on. */
export const settingsSchema = z.object({
  // The launcher
  data: z.string().default('.playfield').describe('The folder for data, logs and secrets.'),
  cache: z
    .string()
    .optional()
    .describe(
      'The folder for unpacked programs: `~/.cache/playfield`, or `/var/cache/playfield` as root.',
    ),
  demo: kind.toggle.default(false).describe('Create the demo accounts and game.'),
  forceDemo: kind.toggle
    .default(false)
    .describe('Allow the demo on an address that others can reach.'),
  compact: kind.toggle.default(false).describe('Run the gateway and all services in one process.'),

  // The gateway
  host: kind.hostName.default('127.0.0.1').describe('The address that the gateway listens on.'),
  port: kind.wholeNumber(1, 65_535).default(8080).describe('The port that the gateway listens on.'),
  publicUrl: kind.origin
    .optional()
    .describe(
      'The address that users reach the gateway at, for links. By default its host and port.',
    ),
  gamesDomain: kind.hostName
    .default('localhost')
    .describe('Games run at `<slug>.<this domain>`, each on an origin of its own.'),
  corsOrigins: kind.list
    .pipe(z.array(kind.origin))
    .default([])
    .describe(
      'The origins whose pages may call the API. By default any: no cookie opens it to them.',
    ),
  trustedProxies: kind.list
    .pipe(z.array(kind.addressRange))
    .default([])
    .describe('The proxies whose `X-Forwarded-*` headers count.'),

  // Stores
  databaseUrl: postgresUrl.describe(
    'A Postgres role that may create roles and schemas. The launcher runs its own server if unset.',
  ),
  ...serviceDatabaseUrls,
  databasePoolSize: kind.wholeNumber(2, 200).default(10).describe('Connections for each replica.'),
  natsUrl: kind
    .urls('nats', 'tls')
    .optional()
    .describe('NATS with JetStream. The launcher runs its own server if unset.'),
  redisUrl: kind
    .url('redis', 'rediss')
    .optional()
    .describe('Redis. The launcher runs its own server if unset.'),
  s3Endpoint: kind.origin
    .optional()
    .describe('MinIO or another S3 server for assets. They go to the data folder if unset.'),
  s3AccessKey: z.string().optional().describe('The S3 access key.'),
  s3SecretKey: z.string().optional().describe('The S3 secret key.'),
  s3Bucket: z
    .string()
    .regex(
      /^[a-z0-9][a-z0-9.-]{1,61}[a-z0-9]$/,
      'must be 3 to 63 lower-case letters, digits, . or -',
    )
    .default('playfield')
    .describe('The bucket, which is made if it is missing.'),
  s3Region: z.string().default('us-east-1').describe("The bucket's region."),
  s3TimeoutSeconds: kind
    .wholeNumber(1, 60)
    .default(30)
    .describe('How long S3 may be silent; four times that while it takes a file of over 1 MiB.'),

  // Between processes
  secret: kind.secret
    .optional()
    .describe(
      'Encrypts stored secrets, such as signing keys. The launcher generates one if unset.',
    ),
  internalToken: kind.secret
    .optional()
    .describe('What the gateway shows the assets service. The launcher derives one if unset.'),
  internalHost: kind.hostName
    .default('127.0.0.1')
    .describe('The address for health, metrics and the bytes of assets.'),
  assetsPort: kind
    .wholeNumber(1, 65_535)
    .optional()
    .describe('Where the assets service takes bytes.'),
  assetsUrl: kind.origin.optional().describe('Where the gateway finds the assets service.'),
  opsPort: kind
    .wholeNumber(0, 65_535)
    .default(0)
    .describe("The port for a process's `/healthz`, `/readyz` and `/metrics`; 0 takes a free one."),
  logLevel: z
    .enum(['debug', 'info', 'warn', 'error'])
    .default('info')
    .describe('`debug` adds a line for every request.'),
  otlpEndpoint: kind
    .url('http', 'https')
    .optional()
    .describe('An OpenTelemetry collector, such as `http://collector:4318`. No traces if unset.'),
  tracePercent: kind
    .wholeNumber(0, 100)
    .default(100)
    .describe('The share of requests that are traced, of those that bring no `traceparent`.'),
  webhooks: webhooksSetting,
  checkReplies: kind.toggle.default(false).describe('Hold every reply to its contract, for tests.'),

  // Accounts
  accessTokenSeconds: kind
    .wholeNumber(1, LONGEST_TOKEN_SECONDS)
    .default(900)
    .describe("An access token's life."),
  refreshTokenDays: kind
    .wholeNumber(1, 3_650)
    .default(60)
    .describe("An unused refresh token's life."),
  playerTokenSeconds: kind
    .wholeNumber(1, LONGEST_TOKEN_SECONDS)
    .default(3_600)
    .describe("A player token's life."),
  signingKeyDays: kind
    .wholeNumber(1, 3_650)
    .default(30)
    .describe('How long a key signs tokens before a new one takes over.'),
  bcryptCost: kind
    .wholeNumber(4, 16)
    .default(12)
    .describe('Each step doubles the work of hashing a new password. Below 10 is for tests only.'),
  inviteOnly: kind.toggle
    .default(false)
    .describe('Registering takes an invite, and no new guests are made.'),
  auditDays: kind
    .wholeNumber(1, 36_500)
    .default(730)
    .describe('How long the audit log keeps an entry.'),
  smtpUrl: kind
    .url('smtp', 'smtps')
    .optional()
    .describe(
      'Such as `smtps://user:password@mail.example.com`. Mail goes to `mail` in the data folder if unset.',
    ),
  mailFrom: z
    .string()
    .regex(/^[^\r\n]+@[^\r\n]+$/, 'must be an e-mail address')
    .optional()
    .describe("The sender of mail. By default `no-reply` at the public URL's host."),

  // Rate limits
  rateLimits: kind.toggle.default(true).describe('`off` lifts every rate limit, for load tests.'),
  addressRequestsPerMinute: requests
    .default(60_000)
    .describe('For each address, of requests without good credentials.'),
  accountRequestsPerMinute: requests
    .default(12_000)
    .describe('For each user, and each player of a game.'),
  keyRequestsPerMinute: requests
    .default(3_000_000)
    .describe('For each API key, and each game server.'),

  // Assets and moderation
  quotaMib: kind
    .wholeNumber(1, 1_000_000_000)
    .default(20_480)
    .describe('How many MiB of assets and game builds each user may store.'),
  deletedAssetDays: kind
    .wholeNumber(1, 3_650)
    .default(7)
    .describe('How long a deleted asset can be restored.'),
  review: z
    .enum(['after', 'before'])
    .default('after')
    .describe(
      'Whether moderators review new works and revisions `after` or `before` others see them.',
    ),

  // The file tree and tracks
  treeClosedDirectories: kind.list
    .default([])
    .describe(
      'Directories of the file tree whose zips and tars cannot be browsed, unless their metadata says so. Write a space in a name as %20.',
    ),
  trackEditorUrl: kind
    .url('https', 'http')
    .optional()
    .describe('Where RallySportED is hosted. Tracks then link to it, with `?track=<id>`.'),

  // The store
  storeFeePercent: kind
    .wholeNumber(0, 100)
    .default(10)
    .describe("The platform's share of each sale; the creator gets the rest."),

  // Play
  serverTimeoutSeconds: kind
    .wholeNumber(1, 3_600)
    .default(30)
    .describe('How long after its last heartbeat a game server still gets players.'),
  seatSeconds: kind
    .wholeNumber(1, 3_600)
    .default(60)
    .describe('How long a seat is held by an unused ticket, or without a heartbeat that lists it.'),
  serverIdleSeconds: kind
    .wholeNumber(1, 86_400)
    .default(300)
    .describe('How long a provisioned game server stays empty before it is released.'),
  serverStartSeconds: kind
    .wholeNumber(1, 3_600)
    .default(60)
    .describe('How long a provisioned game server has for its first heartbeat.'),
  provisionedServersPerGame: kind
    .wholeNumber(0, 10_000)
    .default(100)
    .describe('The most servers that are provisioned for one game at a time.'),
  serverCommands: kind
    .json(z.record(z.string(), z.tuple([z.string().min(1)], z.string())), COMMANDS_EXAMPLE)
    .optional()
    .describe(`The games whose servers are run as local processes, as in \`${COMMANDS_EXAMPLE}\`.`),
  serverPorts: kind.portRange
    .optional()
    .describe('The ports for those processes, such as `7000-7099`. By default any free ones.'),
  agonesFleets: kind
    .json(z.record(z.string(), z.string().min(1)), FLEETS_EXAMPLE)
    .optional()
    .describe(`The games whose servers come from Agones, as in \`${FLEETS_EXAMPLE}\`.`),
  agonesUrl: kind.origin.optional().describe('The Kubernetes API. Needed with fleets.'),
  agonesNamespace: z.string().default('default').describe("The fleets' namespace."),
  agonesAccountFolder: z
    .string()
    .default('/var/run/secrets/kubernetes.io/serviceaccount')
    .describe("Holds the service account's `token` and `ca.crt`, which are read for each request."),
});

export type SettingValues = z.output<typeof settingsSchema>;
export type SettingName = keyof SettingValues;

/** The checked settings. It is a class so that it can be injected; `readSettings` gives its value. */
export const Settings = class Settings {} as object as abstract new () => Settings;
export type Settings = Readonly<SettingValues>;
