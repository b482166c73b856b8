import { unescape } from 'node:querystring';
import { Injectable } from '@nestjs/common';
import {
  type Input,
  type listTree,
  type listTreeIndexes,
  MAX_PAGE_BYTES,
  type Page,
  readCursor,
  toPage,
  type TreeEntry,
  type TreeIndex,
  type TreeLookup,
  type TreeMetadata,
  treePath,
} from '@playfield/contracts';
import { contains, onlyRow, Parameters, rows } from '@playfield/database';
import {
  baseName,
  isPackageName,
  isWithin,
  mergeNotes,
  parentOf,
  relativePath,
} from '@playfield/formats';
import { Settings } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { z } from 'zod';
import { hashOfIndex, indexOf, type NoteRow, termOf } from './index-rows';
import { follow, followAll, NODE_COLUMNS, type TreeNode } from './tree-nodes';

const position = z.array(z.string().regex(/^[^\0]*$/)).length(3);

interface EntryRow extends TreeNode {
  readonly parent: string;
  readonly sort_name: string;
  readonly notes: NoteRow[];
  readonly linked_from: string[];
  readonly inside: { files: number; directories: number; newest: string | null } | null;
}

type Filter = Input<typeof listTree> & { readonly directories?: string[] };

function countInside(directories: boolean): string {
  return `(SELECT coalesce(sum(count), 0) FROM tallies
    WHERE subject = 'tree' AND key = jsonb_build_array(n.path, ${directories}))`;
}

const SELECT_ENTRIES = `
  SELECT ${NODE_COLUMNS}, parent, sort_name,
    ARRAY(
      SELECT json_build_object('directory', directory, 'description', description, 'metadata', metadata)
      FROM tree_notes WHERE path = n.path ORDER BY directory
    ) AS notes,
    ARRAY(
      SELECT path FROM tree_nodes WHERE target = n.path AND kind = 'link' ORDER BY path LIMIT 100
    ) AS linked_from,
    CASE WHEN kind = 'directory' THEN json_build_object(
      'files', ${countInside(false)},
      'directories', ${countInside(true)},
      'newest', (SELECT max(modified_at) FROM tree_nodes WHERE parent = n.path AND kind IN ('file', 'link'))
    ) END AS inside
  FROM tree_nodes n`;

/** Reads the tree, each answer from one snapshot, so that a move is never seen half done. */
@Injectable()
export class TreeViewsService {
  private readonly closed: string[];

  constructor(
    private readonly db: DataSource,
    settings: Settings,
  ) {
    // Spaces and commas part the list, so a name that holds one is written as in its address.
    this.closed = settings.treeClosedDirectories
      .flatMap((written) => [written, unescape(written)])
      .map((path) => treePath.parse(path));
  }

  lookUp(path: string): Promise<TreeLookup> {
    return this.db.transaction('REPEATABLE READ', async (tx) => {
      const { node, moved } = await follow(tx, path);
      const index = await indexOf(tx, node.path);
      const index_modified_at = index === null ? null : (node.modified_at?.toISOString() ?? null);
      return {
        entry: await this.read(tx, node.path),
        moved,
        index,
        index_sha256: hashOfIndex(index),
        index_modified_at,
      };
    });
  }

  /** What a change has just put at a path, or what a later move has made of it. */
  at(path: string): Promise<TreeEntry> {
    return this.db.transaction('REPEATABLE READ', (tx) => this.read(tx, path));
  }

  list(input: Filter): Promise<Page<TreeEntry>> {
    const parameters = new Parameters();
    const sql = `${SELECT_ENTRIES} WHERE ${conditionsOf(input, parameters).join(' AND ')}
      ORDER BY parent, sort_name, path LIMIT ${parameters.add(input.limit + 1)}`;
    return this.db.transaction('REPEATABLE READ', async (tx) => {
      const found = await rows<EntryRow>(tx, sql, parameters.values);
      const links = found.filter(({ target }) => target !== null).map(({ path }) => path);
      const ends = await followAll(tx, links);
      return toPage(
        found,
        input.limit,
        (row) => [row.parent, row.sort_name, row.path],
        (row) => this.present(row, ends.get(row.path)?.node ?? row),
      );
    });
  }

  /** Reads texts only until they are more than a page holds. */
  async indexes({ directories, cursor }: Input<typeof listTreeIndexes>): Promise<Page<TreeIndex>> {
    const found = await rows<TreeIndex & { place: number }>(
      this.db,
      `SELECT path, index, place FROM (
         SELECT path, index, place, sum(octet_length(index)) OVER (ORDER BY place) AS bytes
         FROM unnest($1::text[]) WITH ORDINALITY AS wanted (path, place) JOIN tree_nodes USING (path)
         WHERE index IS NOT NULL AND place > $2
       ) texts WHERE bytes - octet_length(index) <= $3 ORDER BY place`,
      [directories, readCursor(cursor, z.int()) ?? 0, MAX_PAGE_BYTES],
    );
    return toPage(
      found,
      directories.length,
      ({ place }) => place,
      ({ path, index }) => ({ path, index }),
    );
  }

  private async read(tx: EntityManager, path: string): Promise<TreeEntry> {
    const row = await onlyRow<EntryRow>(tx, `${SELECT_ENTRIES} WHERE path = $1`, [path]);
    return this.present(row, row.target === null ? row : (await follow(tx, path)).node);
  }

  /** `end` is where a link leads, and any other entry itself. */
  private present(row: EntryRow, end: TreeNode): TreeEntry {
    const { path, kind, target, inside, notes } = row;
    const home = kind === 'directory' ? path : parentOf(path);
    const own = notes.filter(({ directory }) => directory === home);
    const above = notes.filter(({ directory }) => directory !== home);
    const { metadata } = mergeNotes([...own, ...above]);
    const time = end.kind === 'file' ? end.modified_at : inside?.newest;
    return {
      path,
      name: baseName(path),
      kind,
      size: row.size,
      md5: row.md5,
      sha256: row.sha256,
      sha512: row.sha512,
      asset_id: row.asset_id,
      modified_at: time ? new Date(time).toISOString() : null,
      counts: inside && { files: inside.files, directories: inside.directories },
      link:
        target === null
          ? null
          : {
              target: relativePath(parentOf(path), target),
              path: end.path,
              kind: end.kind === 'file' ? 'file' : 'directory',
            },
      linked_from: row.linked_from,
      description: own[0]?.description ?? '',
      parent_descriptions: above.flatMap(({ directory, description }) =>
        description ? [{ directory, description }] : [],
      ),
      metadata,
      own_metadata: own[0]?.metadata ?? {},
      browsable: kind === 'file' && this.isBrowsable(path, metadata),
    };
  }

  private isBrowsable(path: string, metadata: TreeMetadata): boolean {
    const [wanted, blocked] = ['unbox-link', 'unbox-block'].map((key) =>
      metadata[key]?.[0]?.toLowerCase(),
    );
    if (blocked === 'true') return false;
    if (wanted) return wanted === 'true';
    return isPackageName(path) && !this.closed.some((directory) => isWithin(path, directory));
  }
}

function conditionsOf(input: Filter, parameters: Parameters): string[] {
  const { directory, directories, mentioned_in, kind, name, key, value, cursor } = input;
  const add = (given: unknown): string => parameters.add(given);
  const after = readCursor(cursor, position);
  const noted = (condition: string): string =>
    `path IN (SELECT path FROM tree_notes WHERE ${condition})`;
  return [
    kind.length > 0 ? `kind IN (${kind.map(add).join()})` : `kind <> 'redirect'`,
    directory !== undefined && `parent = ${add(directory)} AND path <> ''`,
    directories && `parent = ANY (${add(directories)})`,
    mentioned_in !== undefined &&
      `${add(mentioned_in)} NOT IN (parent, path) AND ${noted(`directory = ${add(mentioned_in)}`)}`,
    name && contains('sort_name', name.normalize().toLowerCase(), parameters),
    (key ?? value) && noted(`terms @> ${add([termOf(key, value?.normalize())])}::text[]`),
    after && `(parent, sort_name, path) > (${after.map(add).join()})`,
  ].filter((condition): condition is string => Boolean(condition));
}
