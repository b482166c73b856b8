import { join } from 'node:path';
import {
  type Arguments,
  type Operation,
  type Output,
  type ServiceName,
} from '@playfield/contracts';
import {
  type Environment,
  httpUrl,
  listenError,
  publicUrlOf,
  reachableHost,
  readSettings,
  required,
  type Settings,
  variableOf,
} from '@playfield/service';
import { callPlatform } from './call-platform';
import { DataFolder } from './data-folder';
import { environmentFor, type Role, ROLES } from './environments';
import { freePort, tryListening } from './ports';
import type { Supervised } from './processes/supervised';
import { Supervisor, TIER } from './processes/supervisor';
import { internalTokenOf, openStores } from './stores/connections';

const STORE_VARIABLE = /^PLAYFIELD_(SECRET|S3_\w+|\w*DATABASE_URL)$/;

export interface PlatformOptions {
  /** The `PLAYFIELD_*` variables, and whatever else the processes should inherit. */
  readonly env: Environment;
  /** The folder of the built programs. */
  readonly dist: string;
  /** In compact mode, services that get a process of their own all the same. */
  readonly apart?: readonly ServiceName[];
  readonly onProgress?: (message: string) => void;
  /** Told when a process dies and is started again. */
  readonly onNotice?: (message: string) => void;
}

/** A whole installation on this machine: its stores, its services and its gateway. */
export class Platform {
  readonly data: DataFolder;
  readonly supervisor: Supervisor;
  private env: Environment;

  /** Checks the settings and claims the data folder, which `stop` gives back. */
  constructor(private readonly options: PlatformOptions) {
    this.env = options.env;
    this.data = DataFolder.claim(this.settings.data);
    this.supervisor = new Supervisor(this.data, options.onNotice ?? ignore);
  }

  /** After `start`, these include what the launcher chose, such as the stores' URLs. */
  get settings(): Settings {
    return readSettings(this.env);
  }

  get url(): string {
    return publicUrlOf(this.settings);
  }

  /** Resolves once every process is ready. */
  async start(): Promise<void> {
    const { settings, supervisor } = this;
    const { host, port } = settings;
    const { onProgress = ignore } = this.options;
    await supervisor.stopLeftovers();
    await tryListening(host, port).catch((error: unknown) => {
      throw listenError(error, host, port, (other) => `start with --port ${other}`);
    });

    await this.openStores();
    onProgress(`Starting the gateway and the services${settings.compact ? ' in one process' : ''}`);
    const apart: readonly Role[] = settings.compact ? (this.options.apart ?? []) : ROLES;
    const together = ROLES.filter((role) => !apart.includes(role));
    await Promise.all([
      ...apart.map((role) => this.run(role, role, [role])),
      settings.compact && this.run('compact', 'compact', together),
    ]);
  }

  /** Starts no service, for a command that works on the stores themselves. */
  async startStores(): Promise<void> {
    await this.supervisor.stopLeftovers();
    await this.openStores();
  }

  /** Starts the stores and one service, for a command that needs no more. */
  async startOnly(service: ServiceName): Promise<void> {
    await this.startStores();
    await this.run(service, service, [service]);
  }

  /** Safe at any point of `start`. */
  async stop(): Promise<void> {
    await this.supervisor.stopAll();
    this.data.release();
  }

  /** Starts one more replica. One that listens needs a port of its own in `env`. */
  addReplica(role: Role, env: Environment = {}): Promise<Supervised> {
    const replicas = this.supervisor.all().filter(({ spec }) => spec.name.startsWith(`${role}-`));
    return this.run(`${role}-${replicas.length + 2}`, role, [role], env);
  }

  /** Calls an operation as the platform itself, past the gateway. */
  call<Op extends Operation>(operation: Op, input: Arguments<Op>): Promise<Output<Op>> {
    return callPlatform(required(this.settings, 'natsUrl'), operation, input);
  }

  private async openStores(): Promise<void> {
    const { settings, data, supervisor } = this;
    const { env, onProgress = ignore } = this.options;
    onProgress('Starting Postgres, NATS and Redis');
    const generated = data.secrets();
    const secret = settings.secret ?? generated.secret;
    const context = { data, supervisor, cache: settings.cache, onProgress };
    const stores = await openStores(settings, secret, context);
    this.env = { ...this.env, ...stores, ...(await this.wiring(secret)) };
    data.announce({
      natsUrl: required(this.settings, 'natsUrl'),
      gatewayUrl: httpUrl(reachableHost(settings.host), settings.port),
      ownDatabaseUrl: settings.databaseUrl ? undefined : this.settings.databaseUrl,
      given: Object.keys(env).filter((name) => env[name] && STORE_VARIABLE.test(name)),
    });
  }

  private async wiring(secret: string): Promise<Environment> {
    const { settings } = this;
    const assetsPort = settings.assetsPort ?? (await freePort());
    const assetsHost = reachableHost(settings.internalHost);
    return {
      [variableOf('data')]: this.data.root,
      [variableOf('secret')]: secret,
      [variableOf('internalToken')]: internalTokenOf(settings, secret),
      [variableOf('assetsPort')]: String(assetsPort),
      [variableOf('assetsUrl')]: settings.assetsUrl ?? httpUrl(assetsHost, assetsPort),
    };
  }

  private run(
    name: string,
    program: string,
    roles: readonly Role[],
    env: Environment = {},
  ): Promise<Supervised> {
    // With a fixed ops port, the processes take the ones after it in the order that they start.
    const { opsPort } = this.settings;
    const earlier = this.supervisor.all().filter(({ spec }) => spec.command === process.execPath);
    const ops = { [variableOf('opsPort')]: String(opsPort && opsPort + earlier.length) };
    return this.supervisor.run({
      name,
      command: process.execPath,
      args: [join(this.options.dist, `${program}.js`), ...(program === 'compact' ? roles : [])],
      env: environmentFor(roles, { ...this.env, ...ops, ...env }),
      tier: roles.includes('gateway') ? TIER.gateway : TIER.services,
    });
  }
}

function ignore(): void {}
