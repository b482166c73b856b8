import type { TestPlatform } from '@playfield/testing';
import type { Suite } from '../bench';
import { applyLoad, percentile } from '../load/load';
import { offerLoad, openPool, type Outcomes } from '../load/offer-load';
import { MIX_SETTINGS, playerMix } from './player-mix';
import { useOf } from './process-use';

const CONNECTIONS = 64;
const POOL_SIZE = 6_000;
const WARM_UP_SECONDS = 15;
/** Each stage's load, in multiples of what the platform can hold. */
const STAGES = [0.5, 3, 3, 3, 0.5];

/** Finds what the platform can hold, offers it three times that, and then a light load again. */
export const overloadSuite: Suite = async (bench) => {
  const site = await bench.platform('separate', MIX_SETTINGS);
  const { next } = await playerMix(site);
  const { seconds } = bench.options;
  const address = { url: site.url, headers: {} };
  await applyLoad(address, { connections: CONNECTIONS, seconds: WARM_UP_SECONDS, next });
  const held = await applyLoad(address, { connections: CONNECTIONS, seconds, next });
  const pool = await openPool(site.url, POOL_SIZE);

  console.log(`\nIt holds ${Math.round(held.perSecond)} actions a second.\n`);
  console.log(
    '| Offered a second | Status: share (p50 / p99 in ms) | Served a second | Peak MB, gateway | Peak MB, all |',
  );
  console.log(`|${' --- |'.repeat(5)}`);
  for (const share of STAGES) {
    const perSecond = Math.round(held.perSecond * share);
    const stopWatching = watchMemory(site);
    const startedAt = performance.now();
    const outcomes = await offerLoad(pool, site.url, { perSecond, seconds, next });
    const served = ((outcomes.get(200)?.length ?? 0) * 1000) / (performance.now() - startedAt);
    const cells = [perSecond, describe(outcomes, perSecond * seconds), Math.round(served)];
    console.log(`| ${[...cells, ...stopWatching()].join(' | ')} |`);
  }
  pool.destroy();
};

/** Gives a function that ends the watch, and gives the peaks of the gateway and of all together. */
function watchMemory(site: TestPlatform): () => number[] {
  let [gateway, all] = [0, 0];
  const timer = setInterval(() => {
    const use = useOf(site);
    const total = [...use.values()].reduce((sum, { megabytes }) => sum + megabytes, 0);
    gateway = Math.max(gateway, use.get('gateway')?.megabytes ?? 0);
    all = Math.max(all, total);
  }, 1_000);
  return () => {
    clearInterval(timer);
    return [gateway, all];
  };
}

function describe(outcomes: Outcomes, sent: number): string {
  return [...outcomes]
    .sort(([a], [b]) => a - b)
    .map(([status, times]) => {
      const [p50, p99] = [0.5, 0.99].map((share) => Math.round(percentile(times, share)));
      return `${status || 'none'}: ${((100 * times.length) / sent).toFixed(1)}% (${p50} / ${p99})`;
    })
    .join(', ');
}
