import { Injectable } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  type Ranking,
  type RankingQuery,
  type Standing,
  type WindowOfBoard,
} from '@playfield/contracts';
import { Clock } from '@playfield/service';
import { DataSource } from 'typeorm';
import { BoardAccess } from '../boards/board-access';
import type { Board } from '../boards/board.entity';
import { formatTime } from '../boards/windows';
import { Engine } from '../engine/engine';
import { type LiveWindow, liveWindow } from '../engine/live-window';
import { GroupsService } from '../groups/groups.service';
import { SnapshotStandings } from '../snapshots/snapshot-standings';
import type { Snapshot } from '../snapshots/snapshot.entity';
import { SnapshotsService } from '../snapshots/snapshots.service';
import { FilteredStandings } from './filtered-standings';
import { LiveStandings } from './live-standings';
import type { Listing, Standings } from './standings';

type Query = RankingQuery & { readonly snapshot_time?: string };
type Read = (standings: Standings) => Promise<Listing>;

interface Reading {
  readonly window: WindowOfBoard;
  readonly listing: Listing;
  readonly snapshot?: Snapshot;
}

/** Answers queries about a ranking. All of them choose their window alike, so they always agree. */
@Injectable()
export class RankingsService {
  constructor(
    private readonly access: BoardAccess,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly engine: Engine,
    private readonly groups: GroupsService,
    private readonly snapshots: SnapshotsService,
  ) {}

  async page(query: Query & { offset: number; limit: number }, caller: Caller): Promise<Ranking> {
    const { offset, limit } = query;
    return toRanking(await this.read(query, caller, (all) => all.page(offset, limit)), limit);
  }

  async around(
    query: Query & { user_id: string; limit: number },
    caller: Caller,
  ): Promise<Ranking> {
    const { user_id, limit } = query;
    return toRanking(await this.read(query, caller, (all) => all.around(user_id, limit)), limit);
  }

  async standing(query: Query & { user_id: string }, caller: Caller): Promise<Standing> {
    const { user_id } = query;
    const { window, listing } = await this.read(query, caller, (all) => all.among([user_id]));
    const [entry] = listing.entries;
    if (!entry && query.snapshot_time) {
      throw new DomainError('NOT_FOUND', `"${user_id}" has no rank in that snapshot.`);
    }
    const { rank = 0, score = 0, metadata } = entry ?? {};
    return { ...window, user_id, found: entry !== undefined, rank, score, metadata };
  }

  private read(query: Query, caller: Caller, read: Read): Promise<Reading> {
    return this.engine.serve(async () => {
      const board = await this.access.ranked(query, caller);
      const members = await this.membersOf(board, query);
      const list: Read = (all) => read(members ? new FilteredStandings(all, members) : all);
      const live = liveWindow(board, this.clock.now().getTime());
      const readClosed = async (snapshot: Snapshot): Promise<Reading> => ({
        snapshot,
        window: describe(query, live, snapshot),
        listing: await list(new SnapshotStandings(this.db, snapshot)),
      });

      const { window_key: key, snapshot_time: time } = query;
      if (time) return readClosed(await this.snapshots.takenAt(board, time));
      const pinned = key && key !== 'current' ? key : undefined;
      if (!live || (pinned && pinned !== live.key)) {
        return readClosed(await this.snapshots.ofWindow(board, pinned ?? 'range'));
      }

      const listing = await list(new LiveStandings(this.engine, live));
      const fallsBack = !key && listing.unfilteredTotal === 0 && board.period !== 'all_time';
      const latest = fallsBack && (await this.snapshots.latest(board));
      return latest ? readClosed(latest) : { window: describe(query, live), listing };
    });
  }

  private async membersOf(board: Board, { group, user_ids }: Query): Promise<string[] | undefined> {
    const given = user_ids && new Set(user_ids);
    if (!group) return given && [...given];
    const members = await this.groups.membersOf(board, group);
    return given ? members.filter((member) => given.has(member)) : members;
  }
}

function describe(query: Query, live: LiveWindow | null, snapshot?: Snapshot): WindowOfBoard {
  return {
    leaderboard_id: query.board,
    tenant_id: query.game,
    window_key: snapshot?.window_key ?? live?.key ?? '',
    next_reset_at: live?.resetsAt ?? null,
    snapshot_time: snapshot && formatTime(snapshot.ends_at),
  };
}

function toRanking({ window, listing, snapshot }: Reading, limit: number): Ranking {
  const { entries, total, offset } = listing;
  const reward_config = snapshot?.reward_config ?? undefined;
  return { ...window, entries, total_entries: total, limit, offset, reward_config };
}
