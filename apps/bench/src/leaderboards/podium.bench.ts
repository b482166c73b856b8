import { deepStrictEqual } from 'node:assert';
import type { Bench, Suite } from '../bench';
import { compare, type Workload } from '../load/compare';
import { applyLoad, type Request, send } from '../load/load';
import { Report } from '../load/report';
import { bare, type BoardHost, memberId, peer, playfield } from './targets';
import { MEMBERS, NATIVE_WRITE, PODIUM_WORKLOADS, READS } from './workloads';

/** Both modes of Playfield, beside bare Fastify and ioredis and any Podium given as the peer. */
export const podiumSuite: Suite = async (bench) => {
  const { options } = bench;
  const ours = [await playfield(bench, 'separate'), await playfield(bench, 'compact')];
  const baseline = await bare(bench);
  const others = options.peer ? [baseline, peer(bench, options.peer)] : [baseline];
  await checkAgreement([...ours, ...others]);
  await Promise.all([...ours, baseline].map(warmUp));

  for (const connections of options.connections) {
    await tabulate(bench, "Podium's API", ours, others, PODIUM_WORKLOADS, connections);
    await tabulate(bench, 'The native API', ours, [baseline], [NATIVE_WRITE], connections);
  }
};

async function tabulate(
  { options }: Bench,
  title: string,
  ours: BoardHost[],
  others: BoardHost[],
  workloads: Workload<BoardHost>[],
  connections: number,
): Promise<void> {
  const chosen = workloads.filter(({ name }) => options.only?.test(name) ?? true);
  if (chosen.length === 0) return;
  const hosts = [...ours, ...others];
  const report = new Report(
    `${title}, ${connections} at a time`,
    hosts.map(({ name }) => name),
    others.flatMap((other) => ours.map(({ name }) => [name, other.name] as const)),
  );
  for (const workload of chosen) {
    report.add(workload.name, await compare(hosts, workload, connections, options));
  }
  report.finish();
}

/** Node serves at half its speed until it has compiled the code that every request runs. */
async function warmUp(host: BoardHost): Promise<void> {
  const path = `/l/${await host.board('main', MEMBERS)}/members/${memberId(0)}`;
  const next = (): Request => ({ method: 'GET', path });
  await applyLoad(host, { connections: 64, seconds: 30, maxRequests: 15_000, next });
}

/** A comparison means something only if all sides give the same answers. */
async function checkAgreement(hosts: BoardHost[]): Promise<void> {
  let expected: unknown[] | undefined;
  for (const host of hosts) {
    const board = await host.board('main', MEMBERS);
    const answers = [];
    let number = 0;
    for (const path of Object.values(READS)) {
      const rest = path(() => memberId((number += 37)));
      answers.push(await send(host, { method: 'GET', path: `/l/${board}/${rest}` }));
    }
    deepStrictEqual(answers, (expected ??= answers), `${host.name} answers differently.`);
  }
}
