import { Admission } from './admission';

function admitted(admission, tries) {
  let count = 0;
  for (; count < tries && !admission.isFull; count++) admission.enter();
  return count;
}

it('lets a burst in while answers come quickly, up to a bound', () => {
  expect(admitted(new Admission({ deadlineMs: 5_000 }), 30_000)).toBe(20_000);
});

it('sheds once answers are late, and lets all in again once they are not', () => {
  const admission = new Admission({ deadlineMs: 5_000 });
  admitted(admission, 301);

  admission.leave(2_000);
  expect(admitted(admission, 1_000)).toBe(100);

  admission.leave(50);
  expect(admitted(admission, 1_000)).toBe(1_000);
});
