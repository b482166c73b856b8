import type { Caller } from '@playfield/contracts';
import { type Queryable, rows } from '@playfield/database';
import type { EntityManager } from 'typeorm';

const PAGE_ROWS = 500;
/** Half of what a message can carry. */
const PAGE_BYTES = 500_000;

export interface ExportPage {
  readonly records: unknown[];
  /** Comes back as `after` for the next page. Leave it out on the last one. */
  readonly next?: string;
}

/** Reads one kind of record of a user, in pages well under 1 MB. A page may be empty. */
export type ExportSection = (userId: string, after: string | undefined) => Promise<ExportPage>;

/**
 * What a service holds on a user. No service boots without saying so, in its module:
 * `{ provide: PersonalData, useClass: PlayerData }`.
 */
export abstract class PersonalData {
  /** The parts of the user's download, by their names in it. */
  abstract readonly sections: Readonly<Record<string, ExportSection>>;

  /**
   * Removes the user's records from every store, and puts `ERASED_USER_ID` in those that must
   * stay. It runs at least twice for each user, so it must be safe to repeat.
   */
  abstract erase(userId: string, tx: EntityManager, caller: Caller): Promise<void>;
}

/** Exports the rows of a query that takes the user's id as `$1` and has a total order. */
export function sqlSection(db: Queryable, sql: string): ExportSection {
  return async (userId, after) => {
    const offset = Number(after ?? 0);
    const found = await rows(db, `${sql} LIMIT $2 OFFSET $3`, [userId, PAGE_ROWS + 1, offset]);
    const records = fittingPage(found.slice(0, PAGE_ROWS));
    const next = records.length < found.length ? String(offset + records.length) : undefined;
    return { records, next };
  };
}

export function sqlSections(
  db: Queryable,
  queries: Readonly<Record<string, string>>,
): PersonalData['sections'] {
  return Object.fromEntries(
    Object.entries(queries).map(([name, sql]) => [name, sqlSection(db, sql)]),
  );
}

/** As many of the first records as fit a page, and at least one. */
export function fittingPage<Row>(records: Row[]): Row[] {
  let bytes = 0;
  const over = records.findIndex(
    (record) => (bytes += Buffer.byteLength(JSON.stringify(record))) > PAGE_BYTES,
  );
  return over < 0 ? records : records.slice(0, Math.max(over, 1));
}
