import { SERVICES } from '@playfield/contracts';
import { sqlAs, type TestPlatform } from '@playfield/testing';
import type { Suite } from '../bench';
import { offerLoad, openPool } from '../load/offer-load';
import { MIX_SETTINGS, playerMix } from './player-mix';
import { useOf } from './process-use';

const MINUTES = 15;
const POOL_SIZE = 100;
const PER_SECOND = 200;

/** A steady mix of players' requests, with each process's memory in MB after every minute. */
export const soakSuite: Suite = async (bench) => {
  const site = await bench.platform('separate', MIX_SETTINGS);
  const { next } = await playerMix(site);
  const pool = await openPool(site.url, POOL_SIZE);
  const columns = ['Minute', 'Failed', 'Outbox rows', ...useOf(site).keys()];
  console.log(`\n| ${columns.join(' | ')} |\n|${' --- |'.repeat(columns.length)}`);
  for (let minute = 1; minute <= MINUTES; minute++) {
    const outcomes = await offerLoad(pool, site.url, { perSecond: PER_SECOND, seconds: 60, next });
    const failed = PER_SECOND * 60 - (outcomes.get(200)?.length ?? 0);
    const memory = [...useOf(site).values()].map(({ megabytes }) => megabytes);
    console.log(`| ${[minute, failed, await outboxRows(site), ...memory].join(' | ')} |`);
  }
  pool.destroy();
};

async function outboxRows(site: TestPlatform): Promise<number> {
  const outboxes = await Promise.all(
    SERVICES.map((name) => sqlAs(site, name, 'SELECT FROM outbox')),
  );
  return outboxes.flat().length;
}
