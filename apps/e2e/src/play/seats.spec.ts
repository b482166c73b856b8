import {
  eventually,
  newGuests,
  newUser,
  outcomes,
  refusal,
  sqlAs,
  startTestPlatform,
} from '@playfield/testing';
import { enter, gameWith, hostServer } from './arena';

const TIMEOUT_SECONDS = 6;
let site, author, crowd, ann, bob, replica;

beforeAll(async () => {
  site = await startTestPlatform(
    {
      PLAYFIELD_RATE_LIMITS: 'off',
      PLAYFIELD_SEAT_SECONDS: '600',
      PLAYFIELD_SERVER_TIMEOUT_SECONDS: String(TIMEOUT_SECONDS),
    },
    ['session'],
  );
  [replica, author] = await Promise.all([site.platform.addReplica('session'), newUser(site)]);
  crowd = [];
  while (crowd.length < 200) crowd.push(...(await newGuests(site, 50)));
  [ann, bob] = crowd;
  // Making 200 first characters at once is not what is raced here.
  for (let first = 0; first < 200; first += 25) {
    const some = crowd.slice(first, first + 25);
    await Promise.all(some.map(({ api }) => api.player.createCharacter({ name: 'Racer' })));
  }
});

const timers = new Set();
afterEach(() => timers.forEach(clearInterval));
afterAll(() => site?.stop());

async function liveServer(game) {
  const server = await hostServer(site, author, game);
  const timer = setInterval(() => server.api.server.heartbeat({}).catch(() => undefined), 500);
  timers.add(timer);
  return { ...server, die: () => clearInterval(timer) };
}

const sql = (text, ...values) => sqlAs(site, 'session', text, values);
const expire = (id) => sql('UPDATE sessions SET expires_at = now() WHERE id = $1', id);
const play = (player, game) => player.api.session.start({ game });

function seatsOf(servers) {
  return sql(
    `SELECT taken, (SELECT count(*)::integer FROM sessions WHERE server_id = s.id AND ended_at IS NULL) AS held
     FROM server_seats s WHERE id = ANY ($1)`,
    servers.map(({ id }) => id),
  );
}

describe('with two session replicas', () => {
  it('seats exactly 48 of 200 players who race for 3 servers of 16', async () => {
    const { game } = await gameWith(author);
    const servers = await Promise.all([1, 2, 3].map(() => liveServer(game)));

    const results = await outcomes(crowd.map((player) => play(player, game)));

    expect(results.sort()).toEqual([...Array(152).fill('NO_CAPACITY'), ...Array(48).fill('OK')]);
    expect(await seatsOf(servers)).toEqual(Array(3).fill({ taken: 16, held: 16 }));
    for (const { opsUrl } of [replica, site.platform.supervisor.get('session')])
      expect(await (await fetch(`${opsUrl}/metrics`)).text()).toContain('session.start');
  });

  it('gives one seat each to players who press Play on two games at once', async () => {
    const games = await Promise.all([1, 2].map(() => gameWith(author, { max_players: 30 })));
    const servers = await Promise.all(games.map(({ game }) => liveServer(game)));

    await Promise.all(
      crowd.slice(0, 30).map(async (player) => {
        for (let round = 0; round < 3; round++)
          await Promise.all([...games, ...games].map(({ game }) => play(player, game)));
      }),
    );

    const [one, two] = await seatsOf(servers);
    expect([one.taken + two.taken, one.held, two.held]).toEqual([30, one.taken, two.taken]);
  });
});

describe('a seat comes back', () => {
  let game, server;
  beforeEach(async () => {
    ({ game } = await gameWith(author, { max_players: 1 }));
    server = await liveServer(game);
  });

  it('when its ticket expires, which then admits nobody', async () => {
    const ticket = await play(ann, game);
    await expire(ticket.id);

    expect((await refusal(server.api.session.validate(ticket))).message).toContain('expired');
    await eventually(() => play(bob, game));
  });

  it('when its session is no longer listed in heartbeats', async () => {
    const { id } = (await enter(ann, server, game)).session;
    await expire(id);

    await eventually(() => play(bob, game));
    expect((await server.api.server.heartbeat({ sessions: [id] })).drop_reasons).toEqual({
      [id]: 'expired',
    });
  });

  it('when its server falls silent, which gets players again once it beats', async () => {
    await enter(ann, server, game);

    server.die();

    await eventually(async () => expect(await seatsOf([server])).toEqual([{ taken: 0, held: 0 }]));
    expect((await refusal(play(ann, game))).code).toBe('NO_CAPACITY');
    expect((await ann.api.server.list({ game })).items).toEqual([]);
    await server.api.server.heartbeat({});
    await play(ann, game);
  });

  it('when its server is removed while the session service is down', async () => {
    const { id } = (await enter(ann, server, game)).session;
    const sessions = [replica, site.platform.supervisor.get('session')];
    await Promise.all(sessions.map((one) => one.stop()));

    await author.api.server.remove({ id: server.id });
    await sessions[1].start();

    await eventually(async () => {
      const state =
        'SELECT end_reason, host FROM sessions JOIN server_seats s ON s.id = server_id WHERE sessions.id = $1';
      expect(await sql(state, id)).toEqual([{ end_reason: 'server_gone', host: null }]);
    });
  });
});
