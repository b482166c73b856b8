import { runProgram } from '@playfield/testing';

it('loses and doubles nothing when the stores and the catalog are killed or frozen under load', async () => {
  // How soon it recovers is for a quiet machine to say.
  const flags = [
    '--faults',
    '4',
    '--only',
    'catalog|postgres|nats|redis',
    '--recovery',
    '120',
    '--no-rolling',
  ];

  const { status, out, errors } = await runProgram([process.execPath, 'tools/chaos.mjs', ...flags]);

  expect(out + errors).toContain('Nothing was lost or doubled.');
  expect([status, out.match(/planted afterwards is seen/g).length]).toEqual([0, 6]);
}, 400_000);
