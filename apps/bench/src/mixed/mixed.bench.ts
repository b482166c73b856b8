import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { TestPlatform, TestUser } from '@playfield/testing';
import { WebSocket } from 'ws';
import type { Bench, Suite } from '../bench';
import { applyLoad } from '../load/load';
import { many } from '../play/arena';
import { MIX_SETTINGS, playerMix } from './player-mix';
import { type Use, useOf } from './process-use';

const SOCKETS = 10_000;
const CONNECTIONS = 64;
/** V8 gives back what the start took once a process has been quiet for a while. */
const IDLE_SECONDS = 20;

/** What each process costs: idle, under a mix of players' requests, and with many sockets open. */
export const mixedSuite: Suite = async (bench) => {
  for (const mode of ['separate', 'compact'] as const)
    if (bench.options.only?.test(mode) ?? true) await measureMode(bench, mode);
};

async function measureMode(bench: Bench, mode: 'separate' | 'compact'): Promise<void> {
  const site = await bench.platform(mode, MIX_SETTINGS);
  await sleep(IDLE_SECONDS * 1000);
  const idle = useOf(site);

  const { players, next } = await playerMix(site);
  const address = { url: site.url, headers: {} };
  const { seconds } = bench.options;
  await applyLoad(address, { connections: CONNECTIONS, seconds: Math.min(seconds, 10), next });
  const before = useOf(site);
  const { perSecond, p50, p99 } = await applyLoad(address, {
    connections: CONNECTIONS,
    seconds,
    next,
  });
  const loaded = useOf(site);
  const { openedPerSecond, use: withSockets } = await holdSockets(site, players);

  console.log(
    `\n${mode}: ${Math.round(perSecond)} actions a second (p50 ${p50.toFixed(1)}, p99 ${p99.toFixed(0)} ms)`,
  );
  console.log(`${SOCKETS} sockets opened at ${Math.round(openedPerSecond)} a second\n`);
  console.log('| Process | µs an action | MB idle | MB under load | MB with the sockets |');
  console.log(`|${' --- |'.repeat(5)}`);
  for (const [name, { cpuMs, megabytes }] of loaded) {
    const cost = ((cpuMs - (before.get(name)?.cpuMs ?? 0)) * 1000) / (perSecond * seconds);
    const memory = [idle.get(name)?.megabytes, megabytes, withSockets.get(name)?.megabytes];
    console.log(`| ${[name, Math.round(cost), ...memory].join(' | ')} |`);
  }
  await bench.stop();
}

async function holdSockets(
  site: TestPlatform,
  players: TestUser[],
): Promise<{ openedPerSecond: number; use: Map<string, Use> }> {
  let count = 0;
  const startedAt = performance.now();
  const sockets = await many(SOCKETS, async () => {
    const token = players[count++ % players.length]?.token;
    const socket = new WebSocket(
      `${site.url.replace('http', 'ws')}/v1/me/ws?access_token=${token}`,
    );
    await once(socket, 'message');
    return socket;
  });
  const openedPerSecond = (SOCKETS * 1000) / (performance.now() - startedAt);
  const use = useOf(site);
  if (sockets.some(({ readyState }) => readyState !== WebSocket.OPEN))
    throw new Error('A socket was closed.');
  for (const socket of sockets) socket.terminate();
  return { openedPerSecond, use };
}
