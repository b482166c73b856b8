import { checkNats, checkPostgres, checkRedis } from './store-checks';

const postgres = (version, encoding) => (log) =>
  checkPostgres({ query: async () => [{ version, encoding }] }, log);
const nats = (info) => (log) =>
  checkNats({ version: '2.10.0', jetstream: true, max_payload: 2 ** 20, ...info }, log);
const redis = (version, policy, aof) => (log) =>
  checkRedis(
    `redis_version:${version}\r\nmaxmemory_policy:${policy}\r\naof_enabled:${aof}\r\n`,
    log,
  );

async function warningsOf(check) {
  const warnings = [];
  await check({ warn: (message) => warnings.push(message) });
  return warnings;
}

it.each([
  ['Postgres 14.9 is too old. Playfield needs 15', postgres('14.9 (Debian 14.9-1)', 'UTF8')],
  ['NATS 2.9.3 is too old. Playfield needs 2.9.4', nats({ version: '2.9.3' })],
  ['Redis 6.0.16 is too old. Playfield needs 6.2', redis('6.0.16', 'noeviction', 1)],
])('stops the boot with "%s"', (message, check) =>
  expect(warningsOf(check)).rejects.toThrow(message),
);

it.each([
  ['UTF8', postgres('15.0', 'LATIN1')],
  ['no JetStream', nats({ jetstream: undefined })],
  ['max_payload', nats({ max_payload: 65_536 })],
  ['noeviction', redis('7.0.0', 'allkeys-lru', 1)],
  ['appendonly', redis('10.0.0', 'volatile-lru', 0)],
])('warns of nothing but "%s"', async (word, check) =>
  expect(await warningsOf(check)).toEqual([expect.stringContaining(word)]),
);
