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
  return (await followAll(db, [start], toTheEnd)).get(start) as Destination;
}

/** The same for many paths, which take each hop together in one query. */
export async function followAll(
  db: Queryable,
  starts: string[],
  toTheEnd: boolean = true,
): Promise<Map<string, Destination>> {
  const ends = new Map<string, Destination>();
  let walks = starts.map((start) => ({ start, path: start, hops: 0, moved: false }));
  const stepsOf = (path: string): string[] => ['', ...stepsTo(path).slice(0, TREE_LIMITS.depth)];
  while (walks.length > 0) {
    const found = await rows<TreeNode>(
      db,
      `SELECT ${NODE_COLUMNS} FROM tree_nodes WHERE path = ANY ($1)`,
      [[...new Set(walks.flatMap(({ path }) => stepsOf(path)))]],
    );
    const nodes = new Map(found.map((node) => [node.path, node]));
    walks = walks.flatMap(({ start, path, hops, moved }) => {
      const node = stepsOf(path)
        .flatMap((step) => nodes.get(step) ?? [])
        .at(-1);
      const arrived = node?.path === path;
      if (!node || node.kind === 'missing' || (node.target === null && !arrived))
        throw notInTree(start);
      const isLink = node.kind === 'link';
      if (node.target === null || (arrived && isLink && !toTheEnd)) {
        ends.set(start, { node, moved });
        return [];
      }
      // Only links can go round. A path is redirected at most once for each of its steps.
      if (isLink && hops === TREE_LIMITS.linkHops) {
        const message = `"${start}" leads round in a loop, or through over ${hops} links.`;
        throw new DomainError('INVALID_INPUT', message);
      }
      const next = (node.target + path.slice(node.path.length)).replace(/^\//, '');
      return { start, path: next, hops: hops + Number(isLink), moved: moved || !isLink };
    });
  }
  return ends;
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
  // A link to a file has that file's time, for its directory to find its newest by an index.
  await tx.query(
    `UPDATE tree_nodes link SET modified_at = file.modified_at FROM tree_nodes file
     WHERE $1 IN (link.path, link.target) AND link.kind = 'link'
       AND file.path = link.target AND file.kind = 'file'`,
    [node.path],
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
