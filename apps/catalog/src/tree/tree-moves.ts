import { DomainError, fieldError, TREE_LIMITS } from '@playfield/contracts';
import { firstRow, onlyRow } from '@playfield/database';
import { isWithin } from '@playfield/formats';
import type { EntityManager } from 'typeorm';
import { putNotes, takeNotes } from './index-rows';
import { listedNode, notInTree, placeOf, prepare, taken, within, writeNode } from './tree-nodes';

const PATH_COLUMNS = [
  ['tree_nodes', 'path'],
  ['tree_nodes', 'parent'],
  ['tree_nodes', 'target'],
  ['tree_notes', 'directory'],
  ['tree_notes', 'path'],
] as const;

/**
 * Redirects inside a directory move with it, and every target is rewritten. So a redirect never
 * leads to another, and each path that ever worked still does.
 */
export async function move(tx: EntityManager, from: string, to: string, time: Date): Promise<void> {
  if ((await listedNode(tx, from)).kind === 'missing') throw notInTree(from);
  if (isWithin(to, from))
    throw fieldError('INVALID_INPUT', 'to', `"${from || '/'}" cannot be moved into itself.`);
  const occupant = await prepare(tx, to, 'to');
  const isWayBack = occupant?.kind === 'redirect' && occupant.target === from;
  if (occupant && !isWayBack) throw taken(occupant, 'to');
  await checkFits(tx, from, to);

  const notes = await takeNotes(tx, from, time);
  await tx.query('DELETE FROM tree_nodes WHERE path = $1', [to]);
  for (const [table, column] of PATH_COLUMNS) {
    await tx.query(
      `UPDATE ${table} SET ${column} = $2 || substr(${column}, length($1::text) + 1)
       WHERE ${within(column, '$1')}`,
      [from, to],
    );
  }
  const { parent, sort_name } = placeOf(to);
  await tx.query('UPDATE tree_nodes SET parent = $2, sort_name = $3 WHERE path = $1', [
    to,
    parent,
    sort_name,
  ]);
  await writeNode(tx, { path: from, kind: 'redirect', target: to });
  await putNotes(tx, notes, [from, to], time);
  await checkNoLinkIsInItsTarget(tx, to);
}

/** Whatever walks an exported tree would never come out of such a link. */
export async function checkNoLinkIsInItsTarget(tx: EntityManager, path: string): Promise<void> {
  const loop = await firstRow<{ path: string }>(
    tx,
    `SELECT path FROM tree_nodes WHERE ${within('path', '$1')} AND kind = 'link'
       AND (target = '' OR ${within('path', 'target')}) LIMIT 1`,
    [path],
  );
  if (!loop) return;
  const message = `The link "${loop.path}" would make a loop: it leads to a directory that holds it.`;
  throw new DomainError('INVALID_INPUT', message);
}

async function checkFits(tx: EntityManager, from: string, to: string): Promise<void> {
  const { bytes, depth } = await onlyRow<{ bytes: number; depth: number }>(
    tx,
    `SELECT max(octet_length(moved)) AS bytes, max(cardinality(string_to_array(moved, '/'))) AS depth
     FROM tree_nodes, concat($2::text, substr(path, length($1::text) + 1)) AS moved
     WHERE ${within('path', '$1')}`,
    [from, to],
  );
  if (bytes <= TREE_LIMITS.pathBytes && depth <= TREE_LIMITS.depth) return;
  const message = `A path below it would be over ${TREE_LIMITS.pathBytes} bytes long or ${TREE_LIMITS.depth} directories deep.`;
  throw fieldError('INVALID_INPUT', 'to', message);
}
