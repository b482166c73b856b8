import { createHash } from 'node:crypto';
import { onlyRow, type Queryable, rows } from '@playfield/database';
import {
  type IndexNote,
  joinPath,
  mergeNotes,
  parentOf,
  parseIndex,
  isWithin,
  relativePath,
  treePathFault,
  withSection,
} from '@playfield/formats';
import type { EntityManager } from 'typeorm';
import { placeOf, within } from './tree-nodes';

export interface NoteRow extends IndexNote {
  /** Whose Index says it. */
  readonly directory: string;
  readonly path: string;
}

/** What an entry is found by. Wiki titles are written both with spaces and with underscores. */
export function termOf(key: string = '', value: string = ''): string {
  return `${key.slice(0, 100)}:${value.toLowerCase().replaceAll('_', ' ').slice(0, 500)}`.toWellFormed();
}

export async function indexOf(db: Queryable, directory: string): Promise<string | null> {
  const sql = 'SELECT (SELECT index FROM tree_nodes WHERE path = $1) AS index';
  return (await onlyRow<{ index: string | null }>(db, sql, [directory])).index;
}

export function hashOfIndex(text: string | null): string {
  return createHash('sha256')
    .update(text ?? '')
    .digest('hex');
}

/** The text is the record. Its notes, and the names in it that have no file, follow from it. */
export async function writeIndex(
  tx: EntityManager,
  directory: string,
  text: string,
  time: Date,
): Promise<void> {
  const notes = parseIndex(text)
    .map((section) => ({
      ...section,
      directory,
      path: joinPath(directory, section.heading),
      terms: Object.entries(section.metadata).flatMap(([key, values]) => [
        termOf(key),
        ...values.flatMap((value) => [termOf(key, value), termOf('', value)]),
      ]),
    }))
    .filter(({ heading, path }) => heading === '' || !treePathFault(path));
  const named = notes.filter(({ heading }) => heading !== '' && !heading.includes('/'));

  await tx.query('UPDATE tree_nodes SET index = $2, modified_at = $3 WHERE path = $1', [
    directory,
    text,
    time,
  ]);
  await tx.query('DELETE FROM tree_notes WHERE directory = $1', [directory]);
  await tx.query(`DELETE FROM tree_nodes WHERE parent = $1 AND kind = 'missing'`, [directory]);
  await tx.query(
    'INSERT INTO tree_notes SELECT * FROM json_populate_recordset(NULL::tree_notes, $1)',
    [JSON.stringify(notes)],
  );
  await tx.query(
    `INSERT INTO tree_nodes SELECT * FROM json_populate_recordset(NULL::tree_nodes, $1)
     ON CONFLICT DO NOTHING`,
    [JSON.stringify(named.map(({ path }) => ({ ...placeOf(path), kind: 'missing' })))],
  );
}

/** Takes what is said of `from`, and of all below it, out of the Index files above it. */
export async function takeNotes(tx: EntityManager, from: string, time: Date): Promise<NoteRow[]> {
  const notes = await rows<NoteRow>(
    tx,
    `SELECT * FROM tree_notes WHERE ${within('path', '$1')} AND NOT ${within('directory', '$1')}`,
    [from],
  );
  for (const directory of new Set(notes.map((note) => note.directory))) {
    const text = notes
      .filter((note) => note.directory === directory)
      .reduce(
        (rest, { path }) => withSection(rest, relativePath(directory, path)),
        (await indexOf(tx, directory)) ?? '',
      );
    await writeIndex(tx, directory, text, time);
  }
  return notes;
}

/** A note stays in its Index while that is still above it, but an entry's own note goes along. */
export async function putNotes(
  tx: EntityManager,
  notes: NoteRow[],
  [from, to]: [string, string],
  time: Date,
): Promise<void> {
  const texts = new Map<string, string>();
  for (const note of notes) {
    const stays = note.directory !== parentOf(from) && isWithin(to, note.directory);
    const home = stays ? note.directory : parentOf(to);
    const heading = relativePath(home, to + note.path.slice(from.length));
    const text = texts.get(home) ?? (await indexOf(tx, home)) ?? '';
    const known = parseIndex(text).filter((section) => section.heading === heading);
    texts.set(home, withSection(text, heading, mergeNotes([...known, note])));
  }
  for (const [home, text] of texts) await writeIndex(tx, home, text, time);
}
