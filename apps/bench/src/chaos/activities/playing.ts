import { GameServer, PlayfieldError, type Seat } from '@playfield/sdk';
import { newGuests, sqlAs } from '@playfield/testing';
import { type Activity, differences, type Scene } from '../activity';
import { insist, isUncertain } from '../clients';

const SEATS = 4;
const PLAYERS = 10;
const OVERFILLED = `SELECT server_id FROM sessions WHERE ended_at IS NULL GROUP BY 1 HAVING count(*) > ${SEATS}`;

/** More players than there are seats press Play together. The server counts whom it admits. */
export async function playing({ site, clients, random, admin }: Scene): Promise<Activity> {
  const { slug: game } = await admin.catalog.createGame({
    name: 'Arena',
    description: 'Four seats',
    max_players: SEATS,
  });
  const { token } = await admin.server.register({
    game,
    socket_host: '127.0.0.1',
    socket_port: 7777,
  });
  await clients.as(token).server.heartbeat({});
  const server = new GameServer(clients.as(token));
  const running = server.run();
  const players = (await newGuests(site, PLAYERS)).map((player) => clients.as(player.token));
  const seated = new Map<(typeof players)[number], Seat>();
  let fullest = 0;

  async function play(player: (typeof players)[number]): Promise<void> {
    try {
      const ticket = await insist(() => player.session.start({ game }));
      seated.set(player, await server.admit(ticket.token, () => seated.delete(player)));
      fullest = Math.max(fullest, seated.size);
    } catch (error) {
      const full = error instanceof PlayfieldError && error.code === 'NO_CAPACITY';
      if (!full && !isUncertain(error)) throw error;
    }
  }
  const rush = (): Promise<unknown> =>
    Promise.all(players.filter((player) => !seated.has(player)).map(play));

  return {
    async step() {
      for (const [player, seat] of seated) {
        if (random(3) > 0) continue;
        seated.delete(player);
        await seat.leave();
      }
      await rush();
    },
    check: async () => [
      ...differences('The most players on the server', fullest, SEATS),
      ...differences('Overfilled servers', await sqlAs(site, 'session', OVERFILLED), []),
    ],
    async plant() {
      await sqlAs(site, 'session', 'UPDATE server_seats SET taken = 0');
      await rush();
    },
    stop: () => server.stop().then(() => running),
  };
}
