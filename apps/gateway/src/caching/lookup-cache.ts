import { hasCode } from '@playfield/contracts';
import { LRUCache } from 'lru-cache';

interface Entry<Value> {
  readonly value: Value;
  freshUntil: number;
}

const OUTAGE_RETRY_MS = 1_000;

/**
 * Remembers what a service answered. Requests that miss together share one call, and while the
 * service is down its last answer stands, so that routes which need nothing else of it go on.
 */
export class LookupCache<Value> {
  private readonly entries: LRUCache<string, Entry<Value>>;
  private readonly loading = new Map<string, Promise<Value>>();
  private generation = 0;

  constructor(private readonly options: { readonly max: number; readonly freshMs: number }) {
    this.entries = new LRUCache({ max: options.max });
  }

  get(key: string, load: () => Promise<Value>): Value | Promise<Value> {
    const entry = this.entries.get(key);
    if (entry && entry.freshUntil > Date.now()) return entry.value;
    return this.reload(key, load);
  }

  /** Asks again, however fresh the last answer is. */
  reload(key: string, load: () => Promise<Value>): Promise<Value> {
    let pending = this.loading.get(key);
    if (!pending) {
      pending = this.refresh(key, load).finally(() => this.loading.delete(key));
      this.loading.set(key, pending);
    }
    return pending;
  }

  forget(matches: (value: Value) => boolean): void {
    this.generation++;
    for (const [key, { value }] of [...this.entries]) if (matches(value)) this.entries.delete(key);
  }

  private async refresh(key: string, load: () => Promise<Value>): Promise<Value> {
    const { generation } = this;
    try {
      const value = await load();
      // An answer that was on its way during a `forget` may be the very one that was revoked.
      if (generation === this.generation) {
        this.entries.set(key, { value, freshUntil: Date.now() + this.options.freshMs });
      }
      return value;
    } catch (error) {
      const stale = this.entries.peek(key);
      if (stale && hasCode(error, 'UNAVAILABLE', 'TIMEOUT')) {
        stale.freshUntil = Date.now() + OUTAGE_RETRY_MS;
        return stale.value;
      }
      this.entries.delete(key);
      throw error;
    }
  }
}
