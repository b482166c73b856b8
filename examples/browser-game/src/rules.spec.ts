import fc from 'fast-check';
import { replay, Run, RUN_TICKS, SHIELDS } from './rules';

const seeds = fc.integer({ min: 0, max: 2 ** 32 - 1 });

it('gives a replay the score that the player saw', () => {
  const presses = fc.array(fc.integer({ min: 0, max: 600 }), { maxLength: 200 });
  fc.assert(
    fc.property(seeds, presses, (seed, ticks) => {
      const run = new Run(seed);
      while (!run.over) {
        for (const tick of ticks) if (tick === run.tick) run.hop();
        run.step();
      }
      expect(replay(seed, run.hops)).toMatchObject({ score: run.score, tick: run.tick });
    }),
    { seed: 1, numRuns: 50 },
  );
});

it('lets a flawless player fly the whole minute, with stars to the end', () => {
  fc.assert(
    fc.property(seeds, (seed) => {
      const run = new Run(seed);
      while (!run.over) {
        if (run.gates[Math.max(0, Math.floor(run.position) + 1)].star !== run.lane) run.hop();
        run.step();
      }
      expect(run).toMatchObject({ tick: RUN_TICKS, shields: SHIELDS, multiplier: 5 });
    }),
    { seed: 1, numRuns: 20 },
  );
});
