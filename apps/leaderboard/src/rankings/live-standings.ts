import type { Slice } from '../engine/calls';
import type { Engine } from '../engine/engine';
import type { LiveWindow } from '../engine/live-window';
import { readPairs } from '../engine/read-pairs';
import { entriesAbove, type Listing, listing, rankedEntry, type Standings } from './standings';

export class LiveStandings implements Standings {
  constructor(
    private readonly engine: Engine,
    private readonly window: LiveWindow,
  ) {}

  page(offset: number, size: number): Promise<Listing> {
    return this.slice({ kind: 'slice', size, offset, withMetadata: true });
  }

  around(user: string, size: number): Promise<Listing> {
    return this.slice({ kind: 'slice', size, user, above: entriesAbove(size), withMetadata: true });
  }

  async among(users: readonly string[]): Promise<Listing> {
    if (users.length === 0) return this.page(0, 0);
    const { ranks, scores, metadata, total } = await this.engine.call([this.window], {
      kind: 'lookUp',
      users,
      withMetadata: true,
      withTotal: true,
    });
    const entries = users
      .map((user, at) => rankedEntry(user, Number(scores[at]), ranks[at] ?? 0, metadata?.[at]))
      .filter(({ rank }) => rank > 0)
      .sort((a, b) => a.rank - b.rank);
    return listing(entries, 0, total ?? 0);
  }

  private async slice(call: Slice): Promise<Listing> {
    const slice = await this.engine.call([this.window], call);
    const offset = slice.offset ?? call.offset ?? 0;
    const { users, scores, metadata } = readPairs(this.window, slice);
    const entries = users.map((user, at) =>
      rankedEntry(user, scores[at] ?? 0, offset + at + 1, metadata[at]),
    );
    return listing(entries, offset, slice.total);
  }
}
