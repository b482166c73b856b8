export interface Candidate {
  readonly id: number;
  readonly country: string | null;
  /** The lower of its own limit and its game's. */
  readonly seats: number;
  taken: number;
}

export interface Wish {
  readonly size: number;
  readonly country: string | null;
  /** No other server will do. */
  readonly serverId?: number;
  /** The servers of the seats that these players would give up, one entry for each seat. */
  readonly leaving: readonly number[];
}

/**
 * Picks a server with room for the whole group: in their country if there is one, and there the
 * fullest, so that players meet each other and spare servers stay empty. Then the oldest.
 */
export function chooseServer<Server extends Candidate>(
  servers: readonly Server[],
  { size, country, serverId, leaving }: Wish,
): Server | undefined {
  let best: { server: Server; rank: number[] } | undefined;
  for (const server of servers) {
    if (serverId !== undefined && server.id !== serverId) continue;
    const taken = server.taken - leaving.filter((id) => id === server.id).length;
    if (taken + size > server.seats) continue;
    const rank = [Number(country !== null && server.country === country), taken, -server.id];
    if (!best || isHigher(rank, best.rank)) best = { server, rank };
  }
  return best?.server;
}

function isHigher(rank: number[], other: number[]): boolean {
  const first = rank.findIndex((value, index) => value !== other[index]);
  return (rank[first] ?? 0) > (other[first] ?? 0);
}
