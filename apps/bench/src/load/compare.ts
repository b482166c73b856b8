import type { Options } from '../bench';
import { type Address, applyLoad, type Measurement, type Request } from './load';

const WARM_UP_SECONDS = 2;

export interface Target extends Address {
  readonly name: string;
  /** Does now the work that it would put off after writes, and resolves when it is done. */
  readonly catchUp?: () => Promise<unknown>;
}

export interface Workload<On extends Target = Target> {
  readonly name: string;
  readonly writes?: boolean;
  readonly maxRequests?: number;
  /** Gets the target ready for one measurement, and gives its source of requests. */
  readonly start: (target: On) => (() => Request) | Promise<() => Request>;
}

/** By the target's name. */
export type Results = Map<string, Measurement>;

/** Measures the targets in turn, round after round, so that they meet the same conditions. */
export async function compare<On extends Target>(
  targets: readonly On[],
  workload: Workload<On>,
  connections: number,
  { seconds, rounds }: Options,
): Promise<Results> {
  const samples = targets.map((): Measurement[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, target] of targets.entries()) {
      samples[index]?.push(await measure(target, workload, connections, seconds));
    }
  }
  return new Map(targets.map(({ name }, index) => [name, median(samples[index] ?? [])]));
}

/**
 * Work that is put off must neither escape the measurement nor fall into another target's. So the
 * warm-up lasts as long as the measurement, and its backlog is worked off while the clock runs.
 */
async function measure<On extends Target>(
  target: On,
  { start, writes, maxRequests }: Workload<On>,
  connections: number,
  seconds: number,
): Promise<Measurement> {
  const load = { connections, seconds, maxRequests, next: await start(target) };
  const catchUp = writes ? target.catchUp : undefined;
  await catchUp?.();
  await applyLoad(target, catchUp ? load : { ...load, seconds: WARM_UP_SECONDS });
  const [measurement] = await Promise.all([applyLoad(target, load), catchUp?.()]);
  await catchUp?.();
  return measurement;
}

function median(samples: Measurement[]): Measurement {
  const middle = samples.toSorted((a, b) => a.perSecond - b.perSecond)[(samples.length - 1) >> 1];
  if (!middle) throw new Error('Nothing was measured.');
  return middle;
}
