import {
  type Caller,
  type DomainError,
  invalid,
  MAX_QUERY_ROWS,
  type Query,
  queryOf,
  type QueryRow,
  type Scalar,
  type ServiceName,
  type ViewName,
  VIEWS,
} from '@playfield/contracts';
import type { Bus } from '@playfield/messaging';

const MAX_LOOKUPS = 300;
const MAX_CHARACTERS = 32_000_000;
/** Rows with long texts fill a reply early, and the service would have read the rest in vain. */
const ROWS_AFTER_A_CUT = 1_000;

/** A query whose limit may be more than one reply holds. */
export type Lookup = Query & { readonly view: ViewName };

export function serviceOf(view: ViewName): ServiceName {
  return VIEWS[view].service;
}

export function valuesOf(rows: readonly QueryRow[], column: string): Scalar[] {
  return [...new Set(rows.flatMap((row) => row[column] ?? []))];
}

/** The look-ups of one request, and what they may cost together. */
export class Lookups {
  /** Set once the request has cost too much. */
  refusal?: DomainError;
  private calls = 0;
  private characters = 0;

  constructor(
    private readonly bus: Bus,
    private readonly caller: Caller,
  ) {}

  async rows({ offset = 0, limit, ...query }: Lookup): Promise<QueryRow[]> {
    const operation = queryOf(serviceOf(query.view));
    const found: QueryRow[] = [];
    for (let size = MAX_QUERY_ROWS + 1; found.length < limit;) {
      if (++this.calls > MAX_LOOKUPS) this.refuse(`takes more than ${MAX_LOOKUPS} look-ups`);
      const page = { offset: offset + found.length, limit: Math.min(size, limit - found.length) };
      const { rows, cut } = await this.bus.call(operation, { ...query, ...page }, this.caller);
      this.spend(JSON.stringify(rows).length);
      found.push(...rows);
      if (cut) size = Math.max(rows.length, ROWS_AFTER_A_CUT);
      else if (rows.length < page.limit) break;
    }
    return found;
  }

  /** Counts what is read, and what is answered: one record can appear in an answer many times. */
  spend(characters: number): void {
    this.characters += characters;
    if (this.characters > MAX_CHARACTERS)
      this.refuse(`reads and answers more than ${MAX_CHARACTERS} characters`);
  }

  refuse(reason: string): never {
    this.refusal ??= invalid(`The request costs too much: it ${reason}. Ask for less at a time.`);
    throw this.refusal;
  }
}
