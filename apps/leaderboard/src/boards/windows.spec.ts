import fc from 'fast-check';
import { openWindow, windowAt } from './windows';

const schedule = (period, time_zone) => ({ period, time_zone, starts_at: null, ends_at: null });

it.each([
  ['weekly', 'UTC', '2021-01-03T23:59:59Z', '2020-W53', '2021-01-04T00:00:00Z'],
  ['weekly', 'UTC', '2024-12-30T00:00:00Z', '2025-W01', '2025-01-06T00:00:00Z'],
  ['daily', 'Europe/Berlin', '2026-03-29T00:00:00Z', '2026-03-29', '2026-03-29T22:00:00Z'],
  ['daily', 'Europe/Berlin', '2026-10-25T22:30:00Z', '2026-10-25', '2026-10-25T23:00:00Z'],
  ['daily', 'America/Sao_Paulo', '2018-11-04T12:00:00Z', '2018-11-04', '2018-11-05T02:00:00Z'],
  ['hourly', 'America/New_York', '2026-11-01T05:30:00Z', '2026-11-01T01', '2026-11-01T06:00:00Z'],
  ['hourly', 'America/New_York', '2026-11-01T06:30:00Z', '2026-11-01T01b', '2026-11-01T07:00:00Z'],
  ['hourly', 'Asia/Kathmandu', '2026-01-01T00:00:00Z', '2026-01-01T05', '2026-01-01T00:15:00Z'],
  ['monthly', 'Asia/Tokyo', '2028-01-31T15:00:00Z', '2028-02', '2028-02-29T15:00:00Z'],
])('puts a %s board in %s at %s in %s, until %s', (period, zone, moment, key, end) => {
  expect(windowAt(schedule(period, zone), Date.parse(moment))).toMatchObject({
    key,
    end: Date.parse(end),
  });
});

it('never resets early, skips a reset or uses a key twice when the clocks change', () => {
  const changes = [
    ['America/New_York', '2026-03-08T07:00Z'],
    ['America/New_York', '2026-11-01T06:00Z'],
    ['America/Havana', '2026-11-01T05:00Z'],
    ['America/Santiago', '2026-04-05T03:00Z'],
    ['America/Santiago', '2026-09-06T04:00Z'],
    ['Australia/Lord_Howe', '2026-04-04T15:00Z'],
    ['Australia/Lord_Howe', '2026-10-03T15:30Z'],
    ['Pacific/Auckland', '2027-01-01T00:00Z'],
  ];
  const periods = fc.constantFrom('hourly', 'daily', 'weekly', 'monthly');
  const property = fc.property(
    fc.constantFrom(...changes),
    periods,
    fc.nat(3e7),
    ([zone, at], period, before) => {
      const keys = new Set();
      for (let moment = Date.parse(at) - before; keys.size < 10;) {
        const { key, end } = windowAt(schedule(period, zone), moment);
        expect(keys.has(key)).toBe(false);
        expect(end).toBeGreaterThan(moment);
        expect(windowAt(schedule(period, zone), end - 1)).toMatchObject({ key, end });
        keys.add(key);
        moment = end;
      }
    },
  );
  fc.assert(property, { seed: 53, numRuns: 200 });
});

it('keeps a replica whose clock lags out of a window that has closed', () => {
  const board = { ...schedule('daily', 'UTC'), open_from: new Date('2026-05-02T00:00:00Z') };

  expect(openWindow(board, Date.parse('2026-05-01T23:59:59Z')).key).toBe('2026-05-02');
});
