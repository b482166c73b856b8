import { Injectable } from '@nestjs/common';
import {
  claimAssets,
  type describeTreeEntry,
  DomainError,
  fieldError,
  type Input,
  type linkTreeEntry,
  type putTreeFile,
  type removeTreeEntry,
  type saveTreeDirectory,
  treeFileAdded,
  treeFileRemoved,
  type TreeUpload,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, lock, rows } from '@playfield/database';
import {
  baseName,
  cleanIndex,
  joinPath,
  parentOf,
  targetPath,
  withSection,
} from '@playfield/formats';
import { Bus, Outbox } from '@playfield/messaging';
import { Audit, Clock } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { hashOfIndex, indexOf, takeNotes, writeIndex } from './index-rows';
import { checkNoLinkIsInItsTarget, move } from './tree-moves';
import {
  findNode,
  follow,
  listedNode,
  prepare,
  taken,
  type TreeNode,
  within,
  writeNode,
} from './tree-nodes';

const OLD = 'old';

type Details = Record<string, unknown> & { readonly path: string };

/** Changes the file tree, one change at a time: a move touches rows all over it. */
@Injectable()
export class TreeService {
  constructor(
    private readonly audit: Audit,
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly outbox: Outbox,
  ) {}

  async putFile(
    { path, modified_at, asset_id, md5, sha512 }: Input<typeof putTreeFile>,
    caller: UserCaller,
  ): Promise<Omit<TreeUpload, 'entry'>> {
    const [asset] = (await this.bus.call(claimAssets, { ids: [asset_id] }, caller)).items;
    const file = { asset_id, md5, sha512, size: asset?.filesize, sha256: asset?.sha256 };
    return this.change('tree.upload', { path, sha256: file.sha256 }, caller, async (tx) => {
      const before = await prepare(tx, path);
      if (before && before.kind !== 'file') throw taken(before);
      if (before && before.sha256 === file.sha256) return { changed: false, replaced: null };
      const replaced = before ? await retire(tx, before) : null;
      await writeNode(tx, { ...file, path, kind: 'file', modified_at: this.timeOf(modified_at) });
      await this.outbox.publish(tx, treeFileAdded, { asset_id }, caller);
      return { changed: true, replaced };
    });
  }

  saveDirectory(
    { path, index, previous_index, modified_at }: Input<typeof saveTreeDirectory>,
    caller: UserCaller,
  ): Promise<void> {
    return this.change('tree.directory', { path }, caller, async (tx) => {
      await makeDirectory(tx, path);
      if (index === undefined) return;
      if (previous_index !== undefined && previous_index !== hashOfIndex(await indexOf(tx, path)))
        throw new DomainError(
          'STALE_VERSION',
          'The Index has changed since you read it. Read it again.',
        );
      await writeIndex(tx, path, cleanIndex(index), this.timeOf(modified_at));
    });
  }

  describe({ path, ...note }: Input<typeof describeTreeEntry>, caller: UserCaller): Promise<void> {
    return this.change('tree.describe', { path }, caller, async (tx) => {
      const { kind } = await listedNode(tx, path);
      const [home, heading] = kind === 'directory' ? [path, ''] : [parentOf(path), baseName(path)];
      if (heading !== heading.trim())
        throw fieldError(
          'INVALID_INPUT',
          'path',
          'An Index cannot name what starts or ends in a space. Move it first.',
        );
      const text = withSection((await indexOf(tx, home)) ?? '', heading, note);
      await writeIndex(tx, home, text, this.clock.now());
    });
  }

  link({ path, target, redirect }: Input<typeof linkTreeEntry>, caller: UserCaller): Promise<void> {
    return this.change('tree.link', { path, target, redirect }, caller, async (tx) => {
      const kind = redirect ? 'redirect' : 'link';
      const before = await prepare(tx, path);
      const { node } = await follow(tx, targetPath(path, target), false);
      if (before && (before.kind !== kind || (redirect && before.target !== node.path)))
        throw taken(before);
      await writeNode(tx, { path, kind, target: node.path });
      await followAllThrough(tx, path);
      await checkNoLinkIsInItsTarget(tx, path);
    });
  }

  move(path: string, to: string, caller: UserCaller): Promise<void> {
    return this.change('tree.move', { path, to }, caller, (tx) =>
      move(tx, path, to, this.clock.now()),
    );
  }

  remove({ path, reason }: Input<typeof removeTreeEntry>, caller: UserCaller): Promise<void> {
    return this.change('tree.remove', { path, reason }, caller, async (tx) => {
      if (path === '') throw fieldError('INVALID_INPUT', 'path', 'The top of the tree stays.');
      const { asset_id } = await listedNode(tx, path);
      const needed = await firstRow<{ path: string }>(
        tx,
        `SELECT path FROM tree_nodes
         WHERE parent = $1 AND kind <> 'missing' OR target = $1 AND kind = 'link' LIMIT 1`,
        [path],
      );
      if (needed) {
        const message = `"${path}" stays, since "${needed.path}" is a path in it or a link to it.`;
        throw new DomainError('CONFLICT', message);
      }
      await takeNotes(tx, path, this.clock.now());
      await tx.query('DELETE FROM tree_notes WHERE directory = $1', [path]);
      await tx.query(`DELETE FROM tree_nodes WHERE ${within('path', '$1')} OR target = $1`, [path]);
      if (asset_id) await this.outbox.publish(tx, treeFileRemoved, { asset_id }, caller);
    });
  }

  private change<Result>(
    action: `tree.${string}`,
    details: Details,
    caller: UserCaller,
    work: (tx: EntityManager) => Promise<Result>,
  ): Promise<Result> {
    return this.db.transaction(async (tx) => {
      await lock(tx, 'tree');
      const result = await work(tx);
      const target = `/${details.path}`.slice(0, 255).toWellFormed();
      await this.audit.record(tx, caller, { action, target: ['tree', target], details });
      return result;
    });
  }

  private timeOf(given: string | undefined): Date {
    const time = given ? new Date(given) : this.clock.now();
    if (time.getUTCFullYear() >= 1900 && time.getUTCFullYear() <= 9999) return time;
    throw fieldError(
      'INVALID_INPUT',
      'modified_at',
      'modified_at must be in the years 1900 to 9999.',
    );
  }
}

/** Fails if this link, or one that leads through it, no longer gets to its end. */
async function followAllThrough(tx: EntityManager, path: string): Promise<void> {
  await follow(tx, path);
  const sql = `SELECT path FROM tree_nodes WHERE target = $1 AND kind = 'link'`;
  for (const link of await rows<TreeNode>(tx, sql, [path])) await followAllThrough(tx, link.path);
}

async function makeDirectory(tx: EntityManager, path: string): Promise<void> {
  if (path === '') return;
  const before = await prepare(tx, path);
  if (!before) await writeNode(tx, { path, kind: 'directory' });
  else if (before.kind !== 'directory') throw taken(before);
}

/** Copies a file into `old/` beside it, as `name.zip`, then `name-2.zip`. Gives where it is now. */
async function retire(tx: EntityManager, file: TreeNode): Promise<string> {
  const beside = joinPath(parentOf(file.path), OLD);
  const leadsElsewhere = typeof (await findNode(tx, beside))?.target === 'string';
  const shelf = leadsElsewhere ? (await follow(tx, beside)).node.path : beside;
  const name = baseName(file.path);
  for (let number = 1; ; number++) {
    const numbered = number === 1 ? name : name.replace(/(\.tar)?(\.\w+)?$/i, `-${number}$&`);
    const path = joinPath(shelf, numbered);
    if (await prepare(tx, path)) continue;
    await writeNode(tx, { ...file, path });
    return path;
  }
}
