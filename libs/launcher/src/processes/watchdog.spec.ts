import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { killWhenStuck } from './watchdog';

let child;
beforeEach(() => (child = spawn('cat')));
afterEach(() => child.kill());

it('kills a process at the third bad answer in a row, and no sooner', async () => {
  const answers = [true, true, false, true, false, true, true, true];

  await killWhenStuck(child, async () => answers.shift(), 1);

  expect(answers).toEqual([]);
  expect(await once(child, 'exit')).toEqual([null, 'SIGKILL']);
});

it('stops asking once the process has ended', async () => {
  const watching = killWhenStuck(child, async () => false, 1);

  child.stdin.end();

  await watching;
  expect(child.exitCode).toBe(0);
});
