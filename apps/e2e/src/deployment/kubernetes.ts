import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findMinio, outputOf, runPlayfield, runProgram } from '@playfield/testing';
import { parseAllDocuments } from 'yaml';
import { provideKubectl } from './kubectl';
import { LocalCluster } from './local-cluster';

const POD_SECURITY = 'pod-security.kubernetes.io/enforce';

export async function render(overlay) {
  const command = [await provideKubectl(), 'kustomize', `k8s/overlays/${overlay}`];
  return parseAllDocuments(await outputOf(runProgram(command))).map((document) => document.toJS());
}

export function selects({ matchLabels = {}, matchExpressions = [] }, labels) {
  return (
    Object.entries(matchLabels).every(([key, value]) => labels[key] === value) &&
    matchExpressions.every(({ key, values }) => values.includes(labels[key]))
  );
}

/** Does what `kubectl apply` does with an overlay and the Secrets of `playfield secrets`. */
export class KubernetesCluster {
  readonly cluster: LocalCluster;
  url: string;
  private objects = [];
  /** The workload and the port's name behind each `host:port`. */
  private readonly backends = new Map();

  constructor(image) {
    this.cluster = new LocalCluster(image);
  }

  /** Starts the stores, if the overlay has any, and runs its jobs. */
  async prepare(overlay, variables = {}) {
    const generate = ['secrets', this.cluster.volume('generated'), '--kubernetes'];
    const secrets = JSON.parse(await outputOf(runPlayfield(generate, variables)));
    this.objects = [...(await render(overlay)), ...secrets.items];
    // Whichever is applied last decides the namespace's rule for pods.
    expect(this.all('Namespace').map(({ metadata }) => metadata.labels?.[POD_SECURITY])).toEqual([
      'restricted',
      'restricted',
    ]);
    await this.exposeServices();

    const [{ host, http }] = this.all('Ingress')[0].spec.rules;
    const { service } = http.paths[0].backend;
    const { port } = this.named('Service', service.name).spec.ports.find(
      ({ name }) => name === service.port.name,
    );
    const [gateway, target] = this.backends.get(`${service.name}:${port}`);
    this.url = `http://${await this.cluster.addressOf(gateway.metadata.name, target.containerPort)}`;
    // There is no TLS here, and no DNS for the games' domain.
    const { data } = this.all('ConfigMap')[0];
    expect(data.PLAYFIELD_PUBLIC_URL).toBe(`https://${host}`);
    Object.assign(data, {
      PLAYFIELD_PUBLIC_URL: this.url,
      PLAYFIELD_GAMES_DOMAIN: 'localhost',
      PLAYFIELD_BCRYPT_COST: '4',
    });

    await this.startAll('StatefulSet');
    for (const job of this.all('Job')) await outputOf(this.cluster.run(this.containerOf(job)));
  }

  startServices() {
    return this.startAll('Deployment');
  }

  /** Runs a command in a pod like the provisioning job's. */
  runAsOperator(args, env = {}) {
    const container = this.containerOf(this.all('Job')[0]);
    return this.cluster.run({
      ...container,
      args: ['playfield.js', ...args],
      env: { ...container.env, ...env },
    });
  }

  /** The connections that workloads were told to make, and that no network policy allows. */
  blockedLinks() {
    const workloads = this.all('Deployment', 'StatefulSet', 'Job');
    return this.cluster.links.filter(([from, host]) => {
      const [target, port] = this.backends.get(host);
      const source = workloads.find(({ metadata }) => metadata.name === from);
      // Every service has these addresses in its settings, but only the gateway and assets use them.
      const unused =
        port.name === 'bytes'
          ? !from.endsWith('gateway')
          : port.name === 'minio' && !/assets|provision/.test(from);
      return (
        !unused &&
        !this.all('NetworkPolicy').some(
          ({ spec }) =>
            selects(spec.podSelector, labelsOf(target)) &&
            spec.ingress?.some(
              (rule) =>
                rule.ports.some((allowed) => allowed.port === port.name) &&
                rule.from.some(
                  ({ podSelector }) => podSelector && selects(podSelector, labelsOf(source)),
                ),
            ),
        )
      );
    });
  }

  all(...kinds) {
    return this.objects.filter(({ kind }) => kinds.includes(kind));
  }

  private named(kind, name) {
    const found = this.all(kind).find(({ metadata }) => metadata.name === name);
    if (!found) throw new Error(`There is no ${kind} named ${name}.`);
    return found;
  }

  private async exposeServices() {
    for (const { metadata, spec } of this.all('Service')) {
      const [workload, ...others] = this.all('Deployment', 'StatefulSet').filter((candidate) =>
        selects({ matchLabels: spec.selector }, labelsOf(candidate)),
      );
      expect(others).toEqual([]);
      for (const { port, targetPort } of spec.ports) {
        const target = portOf(workload, targetPort);
        this.backends.set(`${metadata.name}:${port}`, [workload, target]);
        await this.cluster.expose(
          `${metadata.name}:${port}`,
          workload.metadata.name,
          target.containerPort,
        );
      }
    }
  }

  private async startAll(kind) {
    const starts = this.all(kind).map(async (workload) => {
      const { name } = workload.metadata;
      await this.cluster.start(this.containerOf(workload));
      // MinIO's probe has no answer in its stand-in.
      if (name === 'minio' && !(await findMinio())) return;
      const { startupProbe, livenessProbe, readinessProbe } = podOf(workload).containers[0];
      for (const { httpGet } of [startupProbe, livenessProbe, readinessProbe].filter(
        (probe) => probe?.httpGet,
      )) {
        const address = await this.cluster.addressOf(
          name,
          portOf(workload, httpGet.port).containerPort,
        );
        await this.cluster.untilHealthy(name, async () =>
          expect((await fetch(`http://${address}${httpGet.path}`)).status).toBe(200),
        );
      }
    });
    await Promise.allSettled(starts);
    await Promise.all(starts);
  }

  private containerOf(workload) {
    const { name } = workload.metadata;
    const {
      containers: [container],
      volumes = [],
    } = podOf(workload);
    const { image, args, env = [], envFrom = [], volumeMounts = [], ports = [] } = container;
    const shared = envFrom.map(({ configMapRef, secretRef }) =>
      configMapRef
        ? this.named('ConfigMap', configMapRef.name).data
        : this.named('Secret', secretRef.name).stringData,
    );
    const mounts = volumeMounts.map((mount) => {
      const volume = `${name}-${mount.name}/${mount.subPath ?? ''}`;
      const { secret } = volumes.find((candidate) => candidate.name === mount.name) ?? {};
      const files = secret ? this.named('Secret', secret.secretName).stringData : {};
      for (const [file, text] of Object.entries(files))
        writeFileSync(join(this.cluster.volume(volume), file), text);
      return [mount.mountPath, volume];
    });
    return {
      name,
      image,
      args,
      env: Object.assign(
        {},
        ...shared,
        ...env.map((variable) => ({ [variable.name]: variable.value })),
      ),
      mounts: Object.fromEntries(mounts),
      ports: ports.map(({ containerPort }) => containerPort),
    };
  }
}

export const podOf = (workload) => workload.spec.template.spec;
export const labelsOf = (workload) => workload.spec.template.metadata.labels;
const portOf = (workload, name) =>
  podOf(workload).containers[0].ports.find((port) => port.name === name);
