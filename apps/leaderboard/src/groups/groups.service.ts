import { Injectable } from '@nestjs/common';
import {
  type addGroupMembers,
  type BoardGroup,
  type Caller,
  DomainError,
  type GroupAddress,
  groupKey,
  type Input,
  type listGroupMembers,
  MAX_GROUP_MEMBERS,
  MAX_GROUPS_PER_BOARD,
  type Page,
  type PageRequest,
  playerId,
  rankingsChanged,
  readCursor,
  type removeGroupMember,
  type saveBoardGroup,
  toPage,
  type updateBoardGroup,
} from '@playfield/contracts';
import {
  afterCommit,
  firstRow,
  lock,
  onlyRow,
  type Queryable,
  rows,
  violates,
} from '@playfield/database';
import { Signals } from '@playfield/messaging';
import { DataSource, type EntityManager } from 'typeorm';
import { BoardAccess } from '../boards/board-access';
import type { Board } from '../boards/board.entity';

const GROUP = 'id, key AS "group", name, is_default';

type Member = { user_id: string };

/** Groups are lists of players. They hold no scores, and only filter a board's ranking. */
@Injectable()
export class GroupsService {
  constructor(
    private readonly access: BoardAccess,
    private readonly db: DataSource,
    private readonly signals: Signals,
  ) {}

  async save(
    input: Input<typeof saveBoardGroup> & { mustBeNew?: true },
    caller: Caller,
  ): Promise<BoardGroup> {
    const { id } = await this.access.managed(input, caller);
    return this.db.transaction(async (tx) => {
      await lock(tx, `groups:${id}`);
      if (input.is_default) await clearDefault(tx, id);
      const group = await firstRow<BoardGroup>(
        tx,
        `INSERT INTO groups (board_id, key, name, is_default) VALUES ($1, $2, coalesce($3, $2::text), coalesce($4, false))
         ON CONFLICT (board_id, key) DO UPDATE SET name = coalesce($3, groups.name), is_default = coalesce($4, groups.is_default)
         WHERE $5 RETURNING ${GROUP}`,
        [id, input.group, input.name, input.is_default, !input.mustBeNew],
      );
      if (!group) throw keyTaken(input.group);
      if ((await count(tx, 'groups WHERE board_id = $1', id)) <= MAX_GROUPS_PER_BOARD) return group;
      throw new DomainError('CONFLICT', `A board may have ${MAX_GROUPS_PER_BOARD} groups.`);
    });
  }

  update(input: Input<typeof updateBoardGroup>, caller: Caller): Promise<BoardGroup> {
    const { group, rename_to = group, name, is_default } = input;
    return this.change(input, caller, async (tx, id, board) => {
      if (is_default) await clearDefault(tx, board.id);
      return onlyRow<BoardGroup>(
        tx,
        `UPDATE groups SET key = $2, name = coalesce($3, name), is_default = coalesce($4, is_default)
         WHERE id = $1 RETURNING ${GROUP}`,
        [id, rename_to, name, is_default],
      ).catch((error: unknown) => {
        throw violates(error, 'groups_board_id_key_key') ? keyTaken(rename_to) : error;
      });
    });
  }

  async list({ id }: Board, input: PageRequest): Promise<Page<BoardGroup>> {
    const groups = await rows<BoardGroup>(
      this.db,
      `SELECT ${GROUP} FROM groups WHERE board_id = $1 AND key > $2 ORDER BY key LIMIT $3`,
      [id, readCursor(input.cursor, groupKey) ?? '', input.limit + 1],
    );
    return toPage(
      groups,
      input.limit,
      ({ group }) => group,
      (group) => group,
    );
  }

  async delete(address: GroupAddress, caller: Caller): Promise<void> {
    await this.change(address, caller, (tx, id) =>
      tx.query('DELETE FROM groups WHERE id = $1', [id]),
    );
  }

  /** Gives how many members the group has now. */
  addMembers(input: Input<typeof addGroupMembers>, caller: Caller): Promise<number> {
    return this.change(input, caller, async (tx, id) => {
      const added = await rows<Member>(
        tx,
        'INSERT INTO group_members SELECT $1, unnest($2::text[]) ON CONFLICT DO NOTHING RETURNING user_id',
        [id, input.user_ids],
      );
      if (input.strict && added.length < new Set(input.user_ids).size)
        throw new DomainError('CONFLICT', `That player is in the group "${input.group}" already.`);
      const members = await count(tx, 'group_members WHERE group_id = $1', id);
      if (members <= MAX_GROUP_MEMBERS) return members;
      throw new DomainError('CONFLICT', `A group may have ${MAX_GROUP_MEMBERS} members.`);
    });
  }

  async removeMember(input: Input<typeof removeGroupMember>, caller: Caller): Promise<void> {
    await this.change(input, caller, async (tx, id) => {
      const sql = 'DELETE FROM group_members WHERE group_id = $1 AND user_id = $2 RETURNING true';
      if (!(await firstRow(tx, sql, [id, input.user_id])) && input.strict)
        throw new DomainError('NOT_FOUND', `That player is not in the group "${input.group}".`);
    });
  }

  async listMembers(input: Input<typeof listGroupMembers>, caller: Caller): Promise<Page<Member>> {
    const id = await idOf(this.db, await this.access.managed(input, caller), input.group);
    const members = await rows<Member>(
      this.db,
      'SELECT user_id FROM group_members WHERE group_id = $1 AND user_id > $2 ORDER BY 1 LIMIT $3',
      [id, readCursor(input.cursor, playerId) ?? '', input.limit + 1],
    );
    return toPage(
      members,
      input.limit,
      ({ user_id }) => user_id,
      (member) => member,
    );
  }

  async membersOf(board: Board, key: string): Promise<string[]> {
    const group = await firstRow<{ members: string[] | null }>(
      this.db,
      `SELECT (SELECT json_agg(user_id) FROM group_members WHERE group_id = id) AS members
       FROM groups WHERE board_id = $1 AND key = $2`,
      [board.id, key],
    );
    if (!group) throw noGroup(board, key);
    return group.members ?? [];
  }

  private async change<Result>(
    address: GroupAddress,
    caller: Caller,
    work: (tx: EntityManager, groupId: number, board: Board) => Promise<Result>,
  ): Promise<Result> {
    const board = await this.access.managed(address, caller);
    return this.db.transaction(async (tx) => {
      await lock(tx, `groups:${board.id}`);
      afterCommit(tx, () =>
        this.signals.send(rankingsChanged, { game_id: board.game_id, boards: [board.key] }),
      );
      return work(tx, await idOf(tx, board, address.group), board);
    });
  }
}

async function idOf(db: Queryable, board: Board, key: string): Promise<number> {
  const sql = 'SELECT id FROM groups WHERE board_id = $1 AND key = $2';
  const group = await firstRow<{ id: number }>(db, sql, [board.id, key]);
  if (!group) throw noGroup(board, key);
  return group.id;
}

async function count(db: Queryable, source: string, id: number): Promise<number> {
  return (await onlyRow<{ count: number }>(db, `SELECT count(*) FROM ${source}`, [id])).count;
}

async function clearDefault(tx: EntityManager, boardId: number): Promise<void> {
  await tx.query('UPDATE groups SET is_default = false WHERE board_id = $1 AND is_default', [
    boardId,
  ]);
}

function keyTaken(key: string): DomainError {
  return new DomainError('CONFLICT', `The board has a group "${key}" already.`);
}

function noGroup(board: Board, key: string): DomainError {
  return new DomainError('NOT_FOUND', `The board "${board.key}" has no group "${key}".`);
}
