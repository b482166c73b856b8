import { SERVICES } from '@playfield/contracts';
import { compose } from './compose';
import { labelsOf, podOf, render, selects } from './kubernetes';

const ROLES = [...SERVICES, 'gateway'];

/** Kubernetes's schemas let unknown fields pass, so those that they never look at are noted. */
async function problemsOf(object) {
  const group = object.apiVersion;
  const Model = (await import(`kubernetes-models/${group}/${object.kind}`))[object.kind];
  const unread = new Set();
  function watched(value, path) {
    if (typeof value !== 'object' || value === null) return value;
    const fields = Object.entries(value).map(([key, inner]) => [
      key,
      watched(inner, `${path}.${key}`),
    ]);
    if (Array.isArray(value)) return fields.map(([, inner]) => inner);
    for (const [key] of fields) unread.add(`${path}.${key}`);
    return new Proxy(Object.fromEntries(fields), {
      get: (target, key) => (unread.delete(`${path}.${String(key)}`), target[key]),
    });
  }
  try {
    Model.prototype.validate.call(watched(object, `${object.kind}/${object.metadata.name}`));
    return [...unread].map((path) => `${path} is unknown`);
  } catch (error) {
    return [error.message];
  }
}

it('the check of manifests finds a misspelt field and a wrong type', async () => {
  const budget = (spec) => ({
    apiVersion: 'policy/v1',
    kind: 'PodDisruptionBudget',
    metadata: { name: 'x' },
    spec,
  });

  expect(await problemsOf(budget({ maxUnavailible: 1 }))).toEqual([
    'PodDisruptionBudget/x.spec.maxUnavailible is unknown',
  ]);
  expect(await problemsOf(budget({ maxUnavailable: [] }))).toEqual([
    expect.stringContaining('maxUnavailable'),
  ]);
});

describe.each(['single-node', 'production', 'agones'])('the %s overlay', (overlay) => {
  let objects;
  const all = (...kinds) => objects.filter(({ kind }) => kinds.includes(kind));
  beforeAll(async () => {
    objects = await render(overlay);
  });

  it("fits Kubernetes's schemas", async () => {
    const builtIn = objects.filter(({ apiVersion }) => !apiVersion.includes('agones.dev'));

    expect((await Promise.all(builtIn.map(problemsOf))).flat()).toEqual([]);
  });

  it.each(ROLES)('gives %s its own Secret, an autoscaler and a disruption budget', (role) => {
    const name = `playfield-${role}`;
    const deployment = all('Deployment').find(({ metadata }) => metadata.name === name);
    const [{ args, envFrom, resources }] = podOf(deployment).containers;
    const budgets = all('PodDisruptionBudget').filter(({ spec }) =>
      selects(spec.selector, labelsOf(deployment)),
    );

    expect(args).toEqual([`${role}.js`]);
    expect(envFrom.flatMap(({ secretRef }) => secretRef?.name ?? [])).toEqual([name]);
    expect(resources).toMatchObject({
      requests: { cpu: expect.any(String) },
      limits: { memory: expect.any(String) },
    });
    expect(budgets).toHaveLength(1);
    expect(all('HorizontalPodAutoscaler').map(({ spec }) => spec.scaleTargetRef.name)).toContain(
      name,
    );
  });

  it('meets the restricted security standard in every pod', () => {
    for (const workload of all('Deployment', 'StatefulSet', 'Job')) {
      expect(podOf(workload)).toMatchObject({
        enableServiceLinks: false,
        automountServiceAccountToken:
          overlay === 'agones' && workload.metadata.name === 'playfield-server',
        securityContext: { runAsNonRoot: true, seccompProfile: { type: 'RuntimeDefault' } },
        containers: [
          { securityContext: { allowPrivilegeEscalation: false, capabilities: { drop: ['ALL'] } } },
        ],
      });
    }
  });

  it("sends the games' wildcard host to the gateway", () => {
    const domain = all('ConfigMap')[0].data.PLAYFIELD_GAMES_DOMAIN;
    const { http } = all('Ingress')[0].spec.rules.find(({ host }) => host === `*.${domain}`);

    expect(http.paths[0].backend.service.name).toBe('playfield-gateway');
  });
});

it('the Agones overlay lets the server service allocate from the fleet that it names', async () => {
  const objects = await render('agones');
  const one = (kind, name) =>
    objects.find((object) => object.kind === kind && object.metadata.name === name);
  const pod = podOf(one('Deployment', 'playfield-server'));
  const env = Object.fromEntries(pod.containers[0].env.map(({ name, value }) => [name, value]));
  const [fleet] = Object.values(JSON.parse(env.PLAYFIELD_AGONES_FLEETS));
  const { namespace } = one('Fleet', fleet).metadata;

  expect(namespace).toBe(env.PLAYFIELD_AGONES_NAMESPACE);
  expect(one('RoleBinding', 'playfield-allocator')).toMatchObject({
    metadata: { namespace },
    subjects: [{ name: pod.serviceAccountName, namespace: 'playfield' }],
  });
});

it('Compose publishes only the gateway, and checks the health of all that keeps running', () => {
  const services = Object.entries(compose.services);
  const names = (test) => services.filter(([, service]) => test(service)).map(([name]) => name);

  expect(names(({ ports }) => ports)).toEqual(['gateway']);
  expect(names(({ healthcheck }) => healthcheck?.test).sort()).toEqual(
    [...ROLES, 'postgres', 'nats', 'redis', 'minio'].sort(),
  );
});
