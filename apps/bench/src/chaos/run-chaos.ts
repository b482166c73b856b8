import { freePort, ROLES } from '@playfield/launcher';
import {
  administrator,
  eventually,
  newBackend,
  newGame,
  type TestPlatform,
} from '@playfield/testing';
import type { Bench } from '../bench';
import { playing } from './activities/playing';
import { referring, spinning } from './activities/rewards';
import { scoring } from './activities/scoring';
import { trading } from './activities/trading';
import { uploading } from './activities/uploading';
import type { Activity } from './activity';
import { Clients } from './clients';
import { inflict, TARGETS } from './faults';
import { Load } from './load';
import { loggedErrors } from './logged-errors';
import { seeded } from './random';

const ACTIVITIES = { trading, spinning, referring, scoring, uploading, playing };
const GIVE_UP_MS = 120_000;
/** Rewards are paid a moment after they are won. */
const SETTLE_MS = 60_000;

export interface ChaosOptions {
  readonly faults: number;
  readonly seed: number;
  readonly only?: RegExp;
  readonly recovery: number;
  readonly rolling: boolean;
}

/** Gives what went wrong. */
export async function runChaos(bench: Bench, options: ChaosOptions): Promise<string[]> {
  const site = await bench.platform('separate', { PLAYFIELD_ACCESS_TOKEN_SECONDS: '86400' });
  const clients = new Clients([site.url, await doubleEverything(site)]);
  const activities = await prepare(site, clients, options.seed);
  const load = new Load(activities);
  await recovery(site, clients, load);

  const problems = [
    ...(options.rolling ? await restartInTurn(site, clients, load) : []),
    ...(await inflictAll(site, clients, load, options)),
  ];
  await load.stop();
  const steps = [...load.steps].map(([name, count]) => `${name} ${count}`).join(', ');
  console.log(
    `\n${clients.requests} requests, of which ${clients.failures.length} failed. Steps: ${steps}.`,
  );
  const unexpected = clients.failures.filter((failure) => failure.startsWith('500'));
  problems.push(
    ...load.errors,
    ...unexpected,
    ...(unexpected.length > 0 ? loggedErrors(site) : []),
  );
  for (const [name, activity] of activities) problems.push(...(await check(name, activity)));
  return [...new Set(problems)];
}

/** Gives the second gateway's address. Each gateway has an assets replica of its own. */
async function doubleEverything({ platform }: TestPlatform): Promise<string> {
  const [port, assetsPort] = [await freePort(), await freePort()];
  const env = {
    gateway: {
      PLAYFIELD_PORT: String(port),
      PLAYFIELD_ASSETS_URL: `http://127.0.0.1:${assetsPort}`,
    },
    assets: { PLAYFIELD_ASSETS_PORT: String(assetsPort) },
  } as Record<string, Record<string, string>>;
  await Promise.all(ROLES.map((role) => platform.addReplica(role, env[role])));
  return `http://127.0.0.1:${port}`;
}

async function prepare(
  site: TestPlatform,
  clients: Clients,
  seed: number,
): Promise<Map<string, Activity>> {
  const author = await administrator(site);
  const { slug: game } = await newGame(author);
  const backend = clients.as((await newBackend(site, author, game)).token);
  const scene = { site, clients, game, backend, admin: clients.as(author.token) };
  const activities = new Map<string, Activity>();
  for (const [name, create] of Object.entries(ACTIVITIES))
    activities.set(name, await create({ ...scene, random: seeded(seed, name) }));
  return activities;
}

/** Waits until every process is ready and every activity has got through a step. Gives the seconds. */
async function recovery({ platform }: TestPlatform, clients: Clients, load: Load): Promise<number> {
  const since = Date.now();
  await eventually(async () => {
    const stalled = load.stalledSince(since);
    if (stalled.length > 0) throw new Error(`These never recovered: ${stalled.join(', ')}.`);
    for (const { opsUrl, spec } of platform.supervisor.all()) {
      const ready = !opsUrl || (await fetch(`${opsUrl}/readyz`)).ok;
      if (!ready) throw new Error(`${spec.name} never got ready.`);
    }
    for (const gateway of clients.gateways) await fetch(`${gateway}/healthz`);
  }, GIVE_UP_MS);
  return (Date.now() - since) / 1000;
}

async function restartInTurn(site: TestPlatform, clients: Clients, load: Load): Promise<string[]> {
  const before = clients.failures.length;
  for (const role of ROLES) {
    for (const [index, name] of [role, `${role}-2`].entries()) {
      // These two are reached by HTTP, where a load balancer takes a replica out first.
      if (role === 'gateway' || role === 'assets')
        await clients.drain(clients.gateways[index] ?? '');
      const replica = site.platform.supervisor.get(name);
      await replica.stop();
      await replica.start();
      clients.drained = undefined;
    }
  }
  await recovery(site, clients, load);
  const failures = clients.failures.slice(before);
  console.log(
    `A rolling restart of all ${2 * ROLES.length} processes failed ${failures.length} requests.`,
  );
  return failures.map((failure) => `In the rolling restart: ${failure}`);
}

async function inflictAll(
  site: TestPlatform,
  clients: Clients,
  load: Load,
  { faults, seed, only, recovery: allowed }: ChaosOptions,
): Promise<string[]> {
  const targets = TARGETS.filter((target) => only?.test(target) ?? true);
  const random = seeded(seed, 'faults');
  const problems: string[] = [];
  for (let count = 0; count < faults; count++) {
    const [turn, round] = [count % targets.length, Math.floor(count / targets.length)];
    const kind = (turn + round) % 2 === 0 ? 'kill' : 'freeze';
    const fault = await inflict(site.platform.supervisor, targets[turn] ?? '', kind, random);
    const seconds = await recovery(site, clients, load);
    const line = `${count + 1}. ${fault}: recovered in ${seconds.toFixed(1)} s`;
    console.log(line);
    if (seconds > allowed) problems.push(`${line}, not within ${allowed}`);
  }
  return problems;
}

async function check(name: string, activity: Activity): Promise<string[]> {
  let found: string[] = [];
  const until = (wanted: 'none' | 'some'): Promise<boolean> =>
    eventually(async () => {
      found = await activity.check();
      if (found.length > 0 !== (wanted === 'some')) throw new Error('Not yet.');
      return true;
    }, SETTLE_MS).catch((error: Error) => {
      if (found.length === 0) found = [error.message];
      return false;
    });

  try {
    if (!(await until('none'))) return found.map((difference) => `${name}: ${difference}`);
    await activity.plant();
    if (!(await until('some'))) return [`${name}: a planted fault went unseen.`];
    console.log(`${name} matches its record. A fault planted afterwards is seen: ${found[0]}`);
    return [];
  } finally {
    await activity.stop?.();
  }
}
