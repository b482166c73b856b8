/**
 * Picks the fullest server that has a free seat, so that players meet each other and spare
 * servers stay empty. Among equals, the first wins.
 */
export function chooseServer<Server extends { readonly id: number }>(
  servers: readonly Server[],
  seatsTaken: ReadonlyMap<number, number>,
  maxPlayers: number,
): Server | undefined {
  let best: { server: Server; taken: number } | undefined;
  for (const server of servers) {
    const taken = seatsTaken.get(server.id) ?? 0;
    if (taken < maxPlayers && (!best || taken > best.taken)) best = { server, taken };
  }
  return best?.server;
}
