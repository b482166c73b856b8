import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { identify, isRunning } from '@playfield/launcher';
import {
  actor,
  administrator,
  eventually,
  newGame,
  newGuests,
  newUser,
  outcomes,
  refusal,
  sqlAs,
  startTestPlatform,
} from '@playfield/testing';
import { runExampleServer } from '../browser/example-server';
import { gameWith, hostServer } from './arena';
import { startKubernetes } from './kubernetes-stand-in';

const EXAMPLE = [process.execPath, resolve('dist/examples/game-server.js')];
let site, cluster, author, players, ann;

beforeAll(async () => {
  cluster = await startKubernetes();
  site = await startTestPlatform({
    ...cluster.settings,
    PLAYFIELD_COMPACT: 'on',
    PLAYFIELD_RATE_LIMITS: 'off',
    PLAYFIELD_SERVER_TIMEOUT_SECONDS: '600',
    PLAYFIELD_SEAT_SECONDS: '600',
    PLAYFIELD_PROVISIONED_SERVERS_PER_GAME: '2',
    PLAYFIELD_AGONES_FLEETS: JSON.stringify({ fleet: 'my-fleet' }),
    PLAYFIELD_SERVER_COMMANDS: JSON.stringify({
      local: EXAMPLE,
      small: EXAMPLE,
      hosted: EXAMPLE,
      crashing: [process.execPath, '-e', 'process.exit(1)'],
      missing: [resolve('dist/no-such-program')],
    }),
  });
  await Promise.all([site.platform.addReplica('session'), site.platform.addReplica('server')]);
  [author, players] = await Promise.all([newUser(site), newGuests(site, 10)]);
  [ann] = players;
  for (const name of ['fleet', 'local', 'hosted', 'crashing', 'missing'])
    await newGame(author, { name });
  await newGame(author, { name: 'small', max_players: 2 });
});

afterAll(async () => {
  await site?.stop();
  cluster.stop();
});

const play = (player, game) => player.api.session.start({ game });
const serversOf = async (game) => (await author.api.server.list({ game, offline: true })).items;

function processOf(serverId) {
  const logs = site.platform.supervisor.all().map(({ log }) => readFileSync(log.path, 'utf8'));
  const [, pid] = new RegExp(`"server_id":${serverId},"server_pid":(\\d+)`).exec(logs.join(''));
  return identify(Number(pid));
}

/** Empties a server, and moves its last use into the past. */
async function abandon(serverId) {
  await sqlAs(site, 'session', 'UPDATE sessions SET expires_at = now() WHERE server_id = $1', [
    serverId,
  ]);
  const age = `UPDATE server_seats SET used_at = now() - interval '1 day' WHERE id = $1 AND taken = 0 RETURNING id`;
  await eventually(async () =>
    expect(await sqlAs(site, 'session', age, [serverId])).toHaveLength(1),
  );
}

describe('a local process', () => {
  it('is started once for ten players, and stopped when it is idle', async () => {
    const tickets = await Promise.all(players.map((player) => play(player, 'local')));

    const [server, ...others] = await serversOf('local');
    expect(others).toEqual([]);
    expect(server).toMatchObject({ type: 'provision', players: 10, trusted: true, owner: null });
    expect(new Set(tickets.map((ticket) => ticket.server.port))).toEqual(
      new Set([server.socket_port]),
    );
    const child = processOf(server.id);
    await abandon(server.id);
    await eventually(async () =>
      expect([isRunning(child), await serversOf('local')]).toEqual([false, []]),
    );
  });

  it("is started as often as seats are needed, up to the operator's limit", async () => {
    const results = await outcomes(players.slice(0, 5).map((player) => play(player, 'small')));

    expect(results.sort()).toEqual(['NO_CAPACITY', 'OK', 'OK', 'OK', 'OK']);
  });

  it('is not started for a hosted game, and a broken command means no room', async () => {
    await author.api.game.updateSettings({ game: 'hosted', hosted: true });

    expect(
      await outcomes(['hosted', 'crashing', 'missing'].map((game) => play(ann, game))),
    ).toEqual(Array(3).fill('NO_CAPACITY'));
    expect(await serversOf('hosted')).toEqual([]);
  });
});

describe('a lent server', () => {
  it('learns its game from its heartbeat, and goes back to the pool for another', async () => {
    const [one, two] = await Promise.all([gameWith(author), gameWith(author)]);
    const lent = await runExampleServer(site, author, one.game, {
      provision: true,
      games: [two.game],
    });
    try {
      expect((await play(ann, one.game)).server.id).toBe(lent.id);
      expect(lent.output()).toContain(`join ${one.game}`);
      expect((await refusal(play(players[1], two.game))).code).toBe('NO_CAPACITY');

      await abandon(lent.id);

      await eventually(async () => expect((await author.api.server.get(lent)).game).toBeNull());
    } finally {
      await lent.stop();
    }
  });

  it('is trusted if an operator lent it, and not if a stranger did', async () => {
    const { game } = await gameWith(author, { open_hosting: true, max_players: 1 });
    const results = [];
    for (const [index, lender] of [await administrator(site), await newUser(site)].entries()) {
      const { api } = await hostServer(site, lender, game, { provision: true });
      const ticket = play(players[index], game);
      await eventually(async () => expect((await api.server.heartbeat({})).game).toBe(game));
      await api.server.heartbeat({ game });
      const { session, user } = await api.session.validate(await ticket);
      const score = api.leaderboard.submitScore({ game, board: 'top', user_id: user.id, score: 1 });
      results.push(session.server_type, ...(await outcomes([score])));
    }

    expect(results).toEqual(['provision', 'OK', 'provision', 'FORBIDDEN']);
  });
});

describe('Agones', () => {
  let server;
  beforeAll(() => {
    // As in a cluster, the server may hear of its allocation before the platform does.
    cluster.onAllocated = (annotations) =>
      (server = actor(site, annotations['playfield/server-token'])).api.server.heartbeat({});
  });

  it('allocates once for ten players, through contention, and deletes the idle server', async () => {
    cluster.script = ['Contention'];

    const tickets = await Promise.all(players.map((player) => play(player, 'fleet')));

    expect([cluster.requests.length, cluster.allocated.size]).toEqual([2, 1]);
    expect(cluster.requests[1]).toMatchObject({
      apiVersion: 'allocation.agones.dev/v1',
      kind: 'GameServerAllocation',
      spec: { selectors: [{ matchLabels: { 'agones.dev/fleet': 'my-fleet' } }] },
    });
    expect(tickets[0].server).toMatchObject({ host: '127.0.0.1', port: 7654 });
    await server.api.session.validate(tickets[0]);
    const score = ({ id }) =>
      server.api.leaderboard.submitScore({ game: 'fleet', board: 'top', user_id: id, score: 1 });
    expect(await outcomes([ann, author].map(score))).toEqual(['OK', 'FORBIDDEN']);

    await ann.api.session.end(tickets[0]);
    cluster.rotateToken('second');
    await abandon(tickets[0].server.id);
    await eventually(() => expect(cluster.allocated.size).toBe(0));
    expect((await refusal(server.api.server.heartbeat({}))).status).toBe(401);
  });

  it('has no room while the fleet is used up or the API fails, and then recovers', async () => {
    cluster.script = ['UnAllocated', 500];

    expect((await refusal(play(ann, 'fleet'))).code).toBe('NO_CAPACITY');
    await eventually(() => play(ann, 'fleet'));

    expect([cluster.script, (await serversOf('fleet')).length]).toEqual([[], 1]);
  });
});
