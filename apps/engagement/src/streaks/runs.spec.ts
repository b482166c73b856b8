import fc from 'fast-check';
import { endOfWindow, windowAt } from './calendar';
import { addWindow, currentRun, NO_RUNS } from './runs';

const after = (windows) =>
  windows.reduce((state, window) => addWindow(state, window)?.state ?? state, NO_RUNS);

it('gives the same runs in whatever order, and however often, windows come', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(30), { maxLength: 60 }), (windows) => {
      const days = Array.from({ length: 31 }, (_, day) => (windows.includes(day) ? 'x' : ' ')).join(
        '',
      );
      const runs = [...days.matchAll(/x+/g)].map(({ 0: run, index }) => [
        index,
        index + run.length - 1,
      ]);
      expect(after(windows)).toMatchObject({
        runs,
        longest: Math.max(...days.split(' ').map((run) => run.length)),
      });
    }),
    { seed: 8 },
  );
});

it('never counts a forgotten window again', () => {
  const state = after(Array.from({ length: 20 }, (_, run) => run * 3));
  expect([state.runs.length, addWindow(state, 0), addWindow(state, 9)]).toEqual([
    16,
    undefined,
    undefined,
  ]);
});

it('keeps a run alive through the next window, and no longer', () => {
  expect([6, 7, 8].map((now) => currentRun(after([5, 6]), now))).toEqual([
    { current: 2, done_this_window: true },
    { current: 2, done_this_window: false },
    { current: 0, done_this_window: false },
  ]);
});

it.each([
  ['daily', 'Europe/Berlin', '2026-03-28T23:00:00Z', '2026-03-29T22:00:00Z'],
  ['daily', 'America/New_York', '2026-11-01T04:00:00Z', '2026-11-02T05:00:00Z'],
  ['weekly', 'Asia/Kolkata', '2026-12-27T18:30:00Z', '2027-01-03T18:30:00Z'],
  ['monthly', 'Pacific/Auckland', '2026-11-30T11:00:00Z', '2026-12-31T11:00:00Z'],
])('has a %s window in %s from %s to %s', (window, time_zone, start, end) => {
  const at = (time, offset) => windowAt({ window, time_zone }, new Date(Date.parse(time) + offset));
  expect([at(start, -1), at(end, -1), at(end, 0)].map((other) => other - at(start, 0))).toEqual([
    -1, 0, 1,
  ]);
  expect(endOfWindow({ window, time_zone }, new Date(start))).toEqual(new Date(end));
});
