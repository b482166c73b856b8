import { SERVICES } from '@playfield/contracts';
import { sharedSite } from '@playfield/testing';
import pg from 'pg';

const { settings } = sharedSite();

it.each(SERVICES)("the %s service's role reaches its own schema and no other", async (service) => {
  const client = new pg.Client(settings[`${service}DatabaseUrl`]);
  await client.connect();
  const outcome = (sql) =>
    client.query(sql).then(
      () => 'allowed',
      ({ code }) => (code === '42501' ? 'denied' : code),
    );
  try {
    expect(await outcome(`SELECT FROM ${service}.outbox`)).toBe('allowed');
    expect(await outcome('CREATE TABLE public.planted ()')).toBe('denied');
    for (const other of SERVICES.filter((name) => name !== service)) {
      const attempts = [
        `SELECT FROM ${other}.outbox`,
        `CREATE TABLE ${other}.planted ()`,
        `SET ROLE playfield_${other}`,
      ];
      for (const sql of attempts) expect([sql, await outcome(sql)]).toEqual([sql, 'denied']);
    }
  } finally {
    await client.end();
  }
});
