import { DomainError, fieldError, TREE_LIMITS, type TreeKind } from '@playfield/contracts';
import { firstRow, type Queryable, rows } from '@playfield/database';
import { baseName, parentOf, stepsTo, treePathFault } from '@playfield/formats';
import type { EntityManager } from 'typeorm';

export interface TreeNode {
  readonly path: string;
  readonly kind: TreeKind;
  readonly modified_at: Date | null;
  readonly target: string | null;
  readonly asset_id: string | null;
  readonly size: number | null;
  readonly md5: string | null;
  readonly sha256: string | null;
  readonly sha512: string | null;
}

export interface Destination {
  readonly node: TreeNode;
  readonly moved: boolean;
}

export const NODE_COLUMNS = 'path, kind, modified_at, target, asset_id, size, md5, sha256, sha512';

/** SQL that is true of a path and of all below it. "0" follows "/", so an index serves it. */
export function within(column: string, path: string): string {
  return `(${column} = ${path} OR ${column} > ${path} || '/' AND ${column} < ${path} || '0')`;
}

export function findNode(db: Queryable, path: string): Promise<TreeNode | undefined> {
  return firstRow(db, `SELECT ${NODE_COLUMNS} FROM tree_nodes WHERE path = $1`, [path]);
}

/** What lies at exactly this path, for a change to it. */
export async function listedNode(db: Queryable, path: string): Promise<TreeNode> {
  const node = await findNode(db, path);
  if (node && node.kind !== 'redirect') return node;
  throw notInTree(path);
}

/** Follows links and redirects at every step of a path; a link at its end only if `toTheEnd`. */
export async function follow(
  db: Queryable,
  start: string,
  toTheEnd: boolean = true,
): Promise<Destination> {
  let [path, moved] = [start, false];
  // Only links can go round. A path is redirected at most once for each of its steps.
  for (let hops = 0; hops <= TREE_LIMITS.linkHops;) {
    const node = await firstRow<TreeNode>(
      db,
      `SELECT ${NODE_COLUMNS} FROM tree_nodes WHERE path = ANY ($1) ORDER BY path DESC LIMIT 1`,
      [['', ...stepsTo(path).slice(0, TREE_LIMITS.depth)]],
    );
    const arrived = node?.path === path;
    if (!node || node.kind === 'missing' || (node.target === null && !arrived))
      throw notInTree(start);
    if (node.target === null || (arrived && node.kind === 'link' && !toTheEnd))
      return { node, moved };
    if (node.kind === 'link') hops++;
    else moved = true;
    path = (node.target + path.slice(node.path.length)).replace(/^\//, '');
  }
  const message = `"${start}" leads round in a loop, or through over ${TREE_LIMITS.linkHops} links.`;
  throw new DomainError('INVALID_INPUT', message);
}

export async function writeNode(
  tx: EntityManager,
  node: Pick<TreeNode, 'path' | 'kind'> & Partial<TreeNode>,
): Promise<void> {
  await tx.query('DELETE FROM tree_nodes WHERE path = $1', [node.path]);
  await tx.query(
    'INSERT INTO tree_nodes SELECT * FROM json_populate_record(NULL::tree_nodes, $1)',
    [JSON.stringify({ ...node, ...placeOf(node.path) })],
  );
}

export function placeOf(path: string): { path: string; parent: string; sort_name: string } {
  return { path, parent: parentOf(path), sort_name: baseName(path).toLowerCase() };
}

/** Makes the directories above a path, and gives what lies at it. */
export async function prepare(
  tx: EntityManager,
  path: string,
  field: string = 'path',
): Promise<TreeNode | undefined> {
  const fault = treePathFault(path);
  if (fault)
    throw fieldError(
      'INVALID_INPUT',
      field,
      `The path "${path.slice(0, 200).toWellFormed()}" ${fault}.`,
    );
  const steps = stepsTo(path);
  const found = await rows<TreeNode>(
    tx,
    `SELECT ${NODE_COLUMNS} FROM tree_nodes WHERE path = ANY ($1) AND kind <> 'missing'`,
    [steps],
  );
  for (const step of steps.slice(0, -1)) {
    const node = found.find((other) => other.path === step);
    if (!node) await writeNode(tx, { path: step, kind: 'directory' });
    else if (node.kind !== 'directory') throw taken(node, field);
  }
  return found.find((node) => node.path === path);
}

export function taken({ path, kind, target }: TreeNode, field: string = 'path'): DomainError {
  const message =
    kind === 'redirect'
      ? `"${path}" has moved to "${target}", and leads there for good. Use that path, or another name.`
      : `"${path}" is a ${kind}${target === null ? '' : ` to "${target}"`} already.`;
  return fieldError('CONFLICT', field, message);
}

export function notInTree(path: string): DomainError {
  return new DomainError('NOT_FOUND', `The file tree has no "${path}".`);
}
