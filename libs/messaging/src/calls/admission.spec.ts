import { Admission } from './admission';

const deadlineMs = 5_000;

/** Offers calls to a service that answers `capacity` a second in turn, on a clock of its own. */
function simulate(capacity, ...ratesBySecond) {
  const admission = new Admission({ deadlineMs });
  const queue = [];
  return ratesBySecond.map((rate, second) => {
    const seen = { shed: 0, answered: 0, slowestMs: 0 };
    for (let now = second * 1_000; now < (second + 1) * 1_000; now += 10) {
      for (let call = 0; call < rate / 100; call++) {
        if (admission.isFull) seen.shed++;
        else queue.push([admission.enter(), now]);
      }
      for (const [turn, sentAt] of queue.splice(0, capacity / 100)) {
        admission.leave(turn, now + 1 - sentAt);
        seen.answered++;
        seen.slowestMs = Math.max(seen.slowestMs, now + 1 - sentAt);
      }
    }
    return seen;
  });
}

it.each([100, 5_000])(
  'keeps a service of %d calls a second busy and in time at three times that, and recovers',
  (capacity) => {
    const seconds = simulate(capacity, ...Array(30).fill(3 * capacity), 0, 0, 0, capacity);

    for (const { answered, slowestMs } of seconds.slice(0, 30)) {
      expect(answered).toBe(capacity);
      expect(slowestMs).toBeLessThan(deadlineMs);
    }
    expect(seconds.at(-1)).toMatchObject({ shed: 0, answered: capacity });
  },
);

it('lets a burst in whole, up to a bound', () => {
  const admission = new Admission({ deadlineMs });
  let admitted = 0;
  for (; !admission.isFull; admitted++) admission.enter();

  expect(admitted).toBe(20_000);
});

it('lets 500 calls in after each pause, however late the first are answered', () => {
  const admission = new Admission({ deadlineMs });
  for (let burst = 0; burst < 2; burst++) {
    const turns = [admission.enter(), admission.enter()];
    admission.leave(turns.pop(), 4_000);
    while (!admission.isFull) turns.push(admission.enter());

    expect(turns.length + 1).toBe(500);
    for (const turn of turns) admission.leave(turn, 4_000);
  }
});

it('sheds nothing for one slow call among many quick ones', () => {
  const admission = new Admission({ deadlineMs });
  const slow = admission.enter();
  for (let call = 0; call < 500; call++) admission.enter();
  for (let call = 0; call < 10_000; call++) admission.leave(admission.enter(), 50);

  admission.leave(slow, 2_000);

  expect(admission.isFull).toBe(false);
});
