import { eventually, TestStores } from '@playfield/testing';
import { isStoreOutage } from './failures';
import { openRedis } from './redis';

const stores = new TestStores();
afterAll(() => stores.stop());

it('gives up on a Redis that has fallen silent, and is back when Redis is', async () => {
  const url = await stores.redis();
  const redis = await eventually(() => openRedis(url, () => undefined, 500));
  const { pid } = stores.supervisor.get('redis');

  process.kill(pid, 'SIGSTOP');
  const failure = await redis.ping().catch((error) => error);
  process.kill(pid, 'SIGCONT');

  expect(isStoreOutage(failure)).toBe(true);
  await eventually(() => redis.ping()).finally(() => redis.disconnect());
});
