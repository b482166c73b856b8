import { LRUCache } from 'lru-cache';
import { onlyRow, type Queryable } from './rows';

const ALWAYS_EXACT_BELOW = 1_000;
const KEPT_MS = 10_000;

/** The totals that come with pages. Counting reads every row, so a large one is kept a while. */
export class Totals {
  private readonly large = new LRUCache<string, number>({ max: 1_000, ttl: KEPT_MS });

  constructor(private readonly db: Queryable) {}

  /** `rows` is what follows FROM. */
  async of(rows: string, values: unknown[]): Promise<number> {
    const key = JSON.stringify([rows, values]);
    const known = this.large.get(key);
    if (known) return known;
    const sql = `SELECT count(*) FROM ${rows}`;
    const { count } = await onlyRow<{ count: number }>(this.db, sql, values);
    if (count >= ALWAYS_EXACT_BELOW) this.large.set(key, count);
    return count;
  }
}
