import { DomainError } from '@playfield/contracts';
import { firstRow, type Queryable } from '@playfield/database';

export function noSuchRevision(id: number, number: number): DomainError {
  return new DomainError('NOT_FOUND', `Content ${id} has no revision ${number}.`);
}

/** SQL that is true of a revision that was not rejected, and has all its files. */
export function isUsable(r: string): string {
  return `(${r}.review <> 'rejected' AND NOT EXISTS (
    SELECT FROM revision_assets WHERE content_id = ${r}.content_id AND revision_id = ${r}.id AND removed
  ))`;
}

export async function hasReleasedRevision(db: Queryable, id: number): Promise<boolean> {
  const sql = `SELECT true FROM revisions r
    WHERE content_id = $1 AND released AND withdrawn_at IS NULL AND ${isUsable('r')} LIMIT 1`;
  return (await firstRow(db, sql, [id])) !== undefined;
}
