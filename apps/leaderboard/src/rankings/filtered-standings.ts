import { type Listing, offsetAround, type Standings } from './standings';

/** Ranks some players among themselves, by looking each of them up in the whole ranking. */
export class FilteredStandings implements Standings {
  constructor(
    private readonly whole: Standings,
    private readonly members: readonly string[],
  ) {}

  async page(offset: number, limit: number): Promise<Listing> {
    return cut(await this.rankMembers(), offset, limit);
  }

  async around(userId: string, limit: number): Promise<Listing> {
    const all = await this.rankMembers();
    const rank = all.entries.find(({ user_id }) => user_id === userId)?.rank;
    return cut(all, offsetAround(rank, limit, all.total), limit);
  }

  async among(userIds: readonly string[]): Promise<Listing> {
    const all = await this.rankMembers();
    return { ...all, entries: all.entries.filter(({ user_id }) => userIds.includes(user_id)) };
  }

  private async rankMembers(): Promise<Listing> {
    const { entries, unfilteredTotal } = await this.whole.among(this.members);
    return {
      entries: entries.map((entry, at) => ({ ...entry, rank: at + 1, board_rank: entry.rank })),
      offset: 0,
      total: entries.length,
      unfilteredTotal,
    };
  }
}

function cut(all: Listing, offset: number, limit: number): Listing {
  return { ...all, offset, entries: all.entries.slice(offset, offset + limit) };
}
