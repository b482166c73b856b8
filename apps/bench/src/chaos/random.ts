import { createHash } from 'node:crypto';

/** A number from 0 up to `below`. */
export type Random = (below: number) => number;

/** Each name has its own series, so that one part's pace does not change another's choices. */
export function seeded(seed: number, name: string): Random {
  let count = 0;
  return (below) =>
    createHash('sha256').update(`${seed}:${name}:${count++}`).digest().readUInt32BE() % below;
}
