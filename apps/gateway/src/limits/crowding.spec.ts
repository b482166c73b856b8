import { setImmediate as nextTurn } from 'node:timers/promises';
import { Crowding } from './crowding';

function refused(crowding, count, msEach) {
  const all = Array.from({ length: count }, (_, index) => crowding.isOneTooMany(index * msEach));
  return all.filter(Boolean).length;
}

it('takes a crowd that is quickly dealt with, and a few requests however slow', () => {
  expect(refused(new Crowding(), 2_000, 0.04)).toBe(0);
  expect(refused(new Crowding(), 200, 50)).toBe(0);
});

it('refuses the end of a long turn, and starts afresh in the next', async () => {
  const crowding = new Crowding();

  expect(refused(crowding, 1_000, 1)).toBe(744);
  await nextTurn();
  expect(refused(crowding, 256, 1)).toBe(0);
});
