import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { outputOf, runProgram } from '@playfield/testing';
import { parse } from 'yaml';
import { LocalCluster } from './local-cluster';

const PORTS = {
  postgres: [5432],
  nats: [4222, 8222],
  redis: [6379],
  minio: [9000],
  assets: [8081],
  gateway: [8080],
};

/** The Compose file, with each variable at its default. */
export const compose = parse(
  readFileSync('docker-compose.yml', 'utf8').replace(/\$\{\w+:-([^}]*)\}/g, '$1'),
  { merge: true },
);

/** Does what `docker compose up --wait` does, with `settings` as playfield.env. */
export class ComposeProject {
  readonly cluster: LocalCluster;
  url: string;
  private readonly started = new Map();

  constructor(
    image,
    private readonly settings,
  ) {
    this.cluster = new LocalCluster(image);
  }

  async up() {
    const { cluster } = this;
    for (const [name, [port]] of Object.entries(PORTS))
      await cluster.expose(`${name}:${port}`, name, port);
    this.url = `http://${await cluster.addressOf('gateway', 8080)}`;
    const names = Object.keys(compose.services).filter((name) => !compose.services[name].profiles);
    const starts = names.map((name) => this.start(name));
    await Promise.allSettled(starts);
    await Promise.all(starts);
  }

  /** Does what `docker compose run` does. */
  run(name, ...args) {
    return this.cluster.run({ ...this.containerOf(name), ...(args.length > 0 && { args }) });
  }

  private start(name) {
    if (!this.started.has(name)) this.started.set(name, this.startAfterOthers(name));
    return this.started.get(name);
  }

  private async startAfterOthers(name) {
    const { depends_on = {}, healthcheck, image } = compose.services[name];
    await Promise.all(Object.keys(depends_on).map((needed) => this.start(needed)));
    const container = this.containerOf(name);
    this.nestVolumes(container.mounts);
    if (!healthcheck) return outputOf(this.run(name));
    await this.cluster.start(container);
    if (!image.startsWith('playfield')) return;

    // Each try of the check starts Node, so it is run once the process has said that it is ready.
    await this.cluster.untilHealthy(name, () =>
      expect(this.cluster.outputOf(name)).toContain('"msg":"Ready"'),
    );
    const check = { ...container, entrypoint: [], args: healthcheck.test.slice(1) };
    const { argv } = await this.cluster.localise(check);
    await this.cluster.untilHealthy(name, () => outputOf(runProgram(argv)));
  }

  private containerOf(name) {
    const { image, entrypoint, command, environment, env_file, volumes } = compose.services[name];
    const mounts = volumes.map((volume) => {
      const [source, path] = volume.split(':');
      if (path) expect(compose.volumes).toHaveProperty([source]);
      return path ? [path, source] : [source, `${name}${source}`];
    });
    const env = { ...(env_file && this.settings), ...environment };
    return {
      name,
      image,
      entrypoint,
      args: command,
      env,
      mounts: Object.fromEntries(mounts),
      ports: PORTS[name],
    };
  }

  /** A volume that is mounted inside another becomes a link. */
  private nestVolumes(mounts) {
    for (const [path, volume] of Object.entries(mounts)) {
      const [, outer, between, name] = /^(\/\w+)\/(\w+)\/(\w+)$/.exec(path) ?? [];
      if (outer)
        symlinkSync(
          this.cluster.volume(volume),
          join(this.cluster.volume(`${mounts[outer]}/${between}`), name),
        );
    }
  }
}
