import { Broker, EventStream, UNSENT } from '@playfield/messaging';
import { required } from '@playfield/service';
import { eventually, newGuest, newUser, type Site, sqlAs } from '@playfield/testing';
import { pino } from 'pino';
import type { Bench, Suite } from '../bench';
import { bare } from '../leaderboards/targets';
import { NATIVE_WRITE } from '../leaderboards/workloads';
import { compare } from '../load/compare';
import { applyLoad, type Request } from '../load/load';
import { arena, many } from './arena';

/** They fit the smaller game, and each Play ends the session that its player had. */
const PLAYERS = 1_000;
const SERVER_COUNTS = [100, 1_000];

interface Rates {
  readonly served: number;
  /** Counting the time until every service has handled the events of these pairs. */
  readonly settled: number;
  readonly p50: number;
  readonly p99: number;
}

/** Pairs of Play and validate, beside the bare baseline's score writes. */
export const playSuite: Suite = async (bench) => {
  for (const mode of ['separate', 'compact'] as const)
    if (bench.options.only?.test(mode) ?? true) await measureMode(bench, mode);
};

async function measureMode(bench: Bench, mode: 'separate' | 'compact'): Promise<void> {
  const { options } = bench;
  const site = await bench.platform(mode, {
    PLAYFIELD_SERVER_TIMEOUT_SECONDS: '3600',
    PLAYFIELD_SEAT_SECONDS: '3600',
  });
  const [baseline, author] = await Promise.all([bare(bench), newUser(site)]);
  const players = await many(PLAYERS, () => newGuest(site));
  const games: (() => Request)[] = [];
  for (const count of SERVER_COUNTS) games.push(await arena(site, author, players, count));

  console.log(`\n${mode}: pairs a second (p50 / p99 in ms)\n`);
  console.log(
    '| At a time | Bare writes | Servers | Pairs | ÷ bare | With events | ÷ bare | Cost |',
  );
  console.log(`|${' --- |'.repeat(8)}`);
  for (const connections of options.connections) {
    const samples = games.map((): Rates[] => []);
    for (let round = 0; round < options.rounds; round++) {
      for (const [index, next] of games.entries())
        samples[index]?.push(await measure(site, next, connections, options.seconds));
    }
    const results = await compare([baseline], NATIVE_WRITE, connections, options);
    const writes = results.get(baseline.name)?.perSecond ?? NaN;
    const medians = samples.map(
      (all) => all.toSorted((a, b) => a.served - b.served)[(all.length - 1) >> 1] as Rates,
    );
    for (const [index, { served, settled, p50, p99 }] of medians.entries()) {
      const cells = [
        connections,
        Math.round(writes),
        SERVER_COUNTS[index],
        `${Math.round(served)} (${p50.toFixed(1)} / ${p99.toFixed(0)})`,
        (served / writes).toFixed(3),
        Math.round(settled),
        (settled / writes).toFixed(3),
        ((medians[0]?.served ?? NaN) / served).toFixed(2),
      ];
      console.log(`| ${cells.join(' | ')} |`);
    }
  }
  await bench.stop();
}

async function measure(
  site: Site,
  next: () => Request,
  connections: number,
  seconds: number,
): Promise<Rates> {
  const address = { url: site.url, headers: {} };
  // The warm-up brings every player into this game.
  await applyLoad(address, { connections: 64, seconds: 60, maxRequests: 2 * PLAYERS, next });
  await eventsHandled(site);
  const { perSecond, p50, p99 } = await applyLoad(address, { connections, seconds, next });
  const servedAt = performance.now();
  await eventsHandled(site);
  const extraSeconds = (performance.now() - servedAt) / 1000;
  return { served: perSecond, settled: (perSecond * seconds) / (seconds + extraSeconds), p50, p99 };
}

async function eventsHandled(site: Site): Promise<void> {
  const broker = await Broker.connect(required(site.settings, 'natsUrl'), 'bench', pino());
  const stream = new EventStream(broker);
  await eventually(async () => {
    const unsent = await sqlAs(site, 'session', `SELECT FROM outbox WHERE ${UNSENT} LIMIT 1`);
    if (unsent.length > 0 || !(await stream.isHandledThrough(await stream.lastSequence())))
      throw new Error('Events are still waiting.');
  }, 300_000).finally(() => broker.close());
}
