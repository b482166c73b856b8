import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder, freePort, NATS_SERVER, obtain, REDIS_SERVER } from '@playfield/launcher';
import { eventually, findMinio, runProgram, startTestS3, TestStores } from '@playfield/testing';
import pg from 'pg';

const SERVERS = {
  nats: { program: NATS_SERVER, loopback: ['--addr', '127.0.0.1'] },
  redis: { program: REDIS_SERVER, loopback: ['--bind', '127.0.0.1'] },
};

/**
 * Runs containers as local processes. A container is `{ name, image, args, env, mounts }`, where
 * `mounts` gives the volume at each path. Its ports become free ones on loopback, its volumes
 * become folders, and the names in `hosts` lead to the containers that they stand for.
 */
export class LocalCluster {
  private readonly stores = new TestStores();
  private readonly ports = new Map();
  private readonly children = [];
  /** From `host:port` to `[container, port]`. */
  private readonly hosts = new Map();
  /** Each `[container, host]` where the one was given the other's address. */
  readonly links = [];

  constructor(private readonly image) {}

  async expose(address, container, port) {
    this.hosts.set(address, await this.addressOf(container, port));
  }

  async addressOf(container, port) {
    // Every service makes links with the gateway's port.
    const key = port === 8080 ? 'public' : `${container}:${port}`;
    if (!this.ports.has(key)) this.ports.set(key, freePort());
    return `127.0.0.1:${await this.ports.get(key)}`;
  }

  volume(name) {
    const folder = join(this.stores.folder, 'volumes', name);
    mkdirSync(folder, { recursive: true });
    return folder;
  }

  /** Runs a container of the platform's image to its end. */
  async run(container) {
    const { argv, env } = await this.localise(container);
    return runProgram(argv, { env, cwd: this.image.cwd });
  }

  async start(container) {
    const kind = /^(?:.*\/)?(\w+)/.exec(container.image)[1];
    if (kind === 'postgres') return this.startPostgres(container);
    const { argv, env } = await this.localise(container);
    if (kind === 'minio') {
      const minio = await findMinio();
      if (!minio) return this.standInForMinio(argv, env);
      const args = argv.map((arg) => arg.replace(/^:/, '127.0.0.1:'));
      argv.splice(0, argv.length, minio, ...args);
      Object.assign(env, { HOME: this.volume('minio-home'), MINIO_UPDATE: 'off' });
    }
    if (SERVERS[kind]) {
      const { program, loopback } = SERVERS[kind];
      expect(argv[0]).toBe(program.name);
      const found = await obtain(program, cacheFolder(process.env.PLAYFIELD_CACHE), () => {});
      argv.splice(0, 1, found.command);
      argv.push(...loopback);
      Object.assign(env, found.env);
    }
    const child = spawn(argv[0], argv.slice(1), { env, cwd: this.image.cwd });
    const running = { name: container.name, child, output: '', ended: once(child, 'close') };
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (running.output += text));
    this.children.push(running);
    if (SERVERS[kind]) await eventually(() => expect(running.output).toMatch(/ready/i));
    if (kind === 'minio') await eventually(() => expect(running.output).toContain('API: http'));
  }

  /** Waits for a probe to pass, and says what the container printed if it ends first. */
  async untilHealthy(name, probe) {
    const { ended } = this.children.findLast((running) => running.name === name);
    let over = false;
    void ended.then(() => (over = true));
    await eventually(() => over || probe(), 100_000);
    if (over) throw new Error(`${name} ended: ${this.outputOf(name)}`);
  }

  outputOf(name) {
    return this.children.findLast((running) => running.name === name).output;
  }

  /** Stops the containers as an engine does, and gives each one's exit status. */
  async terminate(names) {
    const chosen = this.children.filter(({ name }) => names.includes(name));
    for (const { child } of chosen) child.kill('SIGTERM');
    return Promise.all(chosen.map(async ({ ended }) => (await ended)[0]));
  }

  async stop() {
    for (const { child } of this.children) child.kill('SIGKILL');
    await Promise.all(this.children.map(({ ended }) => ended));
    await this.stores.stop();
  }

  async localise({ name, image, entrypoint, args, env, mounts, ports = [] }) {
    const own = image.startsWith('playfield');
    const listening = await Promise.all(
      [...ports, ...(own ? [8080, 8081, 9100] : [])].map(async (port) => [
        String(port),
        (await this.addressOf(name, port)).split(':')[1],
      ]),
    );
    const folders = { '/data': `${name}-data`, ...mounts };
    const local = (text) => {
      const mount = Object.keys(folders).find((path) => `${text}/`.startsWith(`${path}/`));
      if (mount) return this.volume(folders[mount]) + text.slice(mount.length);
      let mapped = this.mapHosts(name, text).replace(/^0.0.0.0$/, '127.0.0.1');
      for (const [port, free] of listening)
        mapped = mapped.replace(new RegExp(`(^:?|//127.0.0.1:)${port}\\b`), `$1${free}`);
      return mapped;
    };

    const variables = Object.entries({ ...(own && this.image.env), ...env });
    const localEnv = Object.fromEntries(variables.map(([key, value]) => [key, local(value)]));
    localEnv.PATH = process.env.PATH;
    if (localEnv.PLAYFIELD_ENV_FILE) {
      const text = this.mapHosts(name, readFileSync(localEnv.PLAYFIELD_ENV_FILE, 'utf8'));
      writeFileSync((localEnv.PLAYFIELD_ENV_FILE += '.local'), text);
    }
    const start = entrypoint ?? (own ? this.image.entrypoint : []);
    return { argv: [...start, ...args].map(local), env: localEnv };
  }

  private mapHosts(from, text) {
    const address = /(?<=:\/\/(?:[^@/\s]*@)?)[a-z][\w.-]*(:\d+)?(?![^/\s]*@)/g;
    return text.replace(address, (host) => {
      if (!this.hosts.has(host))
        throw new Error(`${from} is sent to ${host}, which nothing serves.`);
      this.links.push([from, host]);
      return this.hosts.get(host);
    });
  }

  /** The image's own start-up cannot run here, so ours is given the same user and password. */
  private async startPostgres(container) {
    const { env } = await this.localise(container);
    const url = await this.stores.postgres();
    const client = new pg.Client(url);
    await client.connect();
    const password = readFileSync(env.POSTGRES_PASSWORD_FILE, 'utf8');
    await client.query(`ALTER ROLE ${env.POSTGRES_USER} PASSWORD ${pg.escapeLiteral(password)}`);
    await client.end();
    const reserved = await this.addressOf(container.name, 5432);
    for (const [host, address] of this.hosts)
      if (address === reserved) this.hosts.set(host, new URL(url).host);
  }

  private async standInForMinio(argv, env) {
    await startTestS3(this.stores.supervisor, argv[1], {
      port: Number(argv[argv.indexOf('--address') + 1].slice(1)),
      accessKey: env.MINIO_ROOT_USER,
      secretKey: readFileSync(env.MINIO_ROOT_PASSWORD_FILE, 'utf8'),
    });
  }
}

export function filesUnder(folder) {
  return readdirSync(folder, { recursive: true })
    .map((path) => join(folder, path))
    .filter((path) => statSync(path).isFile());
}
