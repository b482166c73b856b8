import { readFileSync } from 'node:fs';
import { SERVICES } from '@playfield/contracts';
import {
  administrator,
  eventually,
  newBackend,
  newGame,
  newServer,
  newUser,
  outcomes,
  refusal,
  startTestPlatform,
  visitor,
} from '@playfield/testing';

let site, author, supervisor;

beforeAll(async () => {
  site = await startTestPlatform({ PLAYFIELD_LOG_LEVEL: 'debug' });
  supervisor = site.platform.supervisor;
  author = await newUser(site);
});
afterAll(() => site.stop());

describe('while a service is down', () => {
  it('its events wait, and are handled once when it returns', async () => {
    const { slug: game } = await newGame(author);
    const backend = await newBackend(site, author, game);
    const submit = (score) =>
      backend.api.leaderboard.submitScore({ game, board: 'b', user_id: 'ann', score });
    const recorded = async () =>
      (await backend.api.engagement.listEvents({ game })).items
        .map(({ attributes }) => attributes.score)
        .sort();
    await supervisor.get('engagement').stop('SIGKILL');

    await submit(1);
    await submit(2);
    await supervisor.get('engagement').start();

    await eventually(async () => expect(await recorded()).toEqual([1, 2]));
    await supervisor.get('engagement').stop('SIGKILL');
    await supervisor.get('engagement').start();
    await submit(3);
    await eventually(async () => expect(await recorded()).toEqual([1, 2, 3]));
  });

  it('the routes that need it answer 503, others go on, and no ticket is wasted', async () => {
    const { slug: game } = await newGame(author);
    const server = await newServer(site, author, game);
    const { token } = await author.api.session.start({ game });
    await supervisor.get('player').stop();

    expect(await refusal(server.api.session.validate({ token }))).toMatchObject({
      status: 503,
      message: 'The player service is unavailable. Try again shortly.',
    });
    expect((await visitor(site).catalog.getGame({ game })).slug).toBe(game);
    const [own, all] = await Promise.all(
      ['/readyz', '/readyz?all=true'].map((path) => fetch(site.url + path)),
    );
    expect([own.status, all.status, (await all.json()).checks]).toMatchObject([
      200,
      503,
      { player: false, auth: true },
    ]);

    await supervisor.get('player').start();
    await expect(server.api.session.validate({ token })).resolves.toHaveProperty(
      'user.id',
      author.id,
    );
  });
});

it('answers 503 from just the routes of the service that is down, whichever that is', async () => {
  const admin = await administrator(site);
  const { slug: game } = await newGame(author);
  const { api } = await newBackend(site, author, game);
  await author.api.session.createParty({ game });
  // Each with the services that it needs. The catalog knows the games' names, and auth the users'.
  const probes = [
    [['auth'], () => author.api.auth.me()],
    [['assets'], () => author.api.assets.getQuota()],
    [['catalog'], () => admin.api.catalog.getWallet()],
    [['player'], () => author.api.player.listCharacters()],
    [['server', 'auth', 'game', 'session'], () => author.api.server.listOwn()],
    [['session', 'auth'], () => author.api.session.getParty()],
    [['game', 'catalog'], () => author.api.game.listWorlds({ game })],
    [['engagement', 'catalog'], () => api.engagement.listEvents({ game })],
    [
      ['leaderboard'],
      () => api.leaderboard.submitScore({ game, board: 'b', user_id: 'ann', score: 1 }),
    ],
  ];
  const probeAll = () => outcomes(probes.map(([, call]) => call()));
  expect(await probeAll()).toEqual(probes.map(() => 'OK'));

  const [seen, expected] = [{}, {}];
  for (const service of SERVICES) {
    await supervisor.get(service).stop();
    seen[service] = await probeAll().finally(() => supervisor.get(service).start());
    expected[service] = probes.map(([needs]) => (needs.includes(service) ? 'UNAVAILABLE' : 'OK'));
  }

  expect(seen).toEqual(expected);
});

describe('the launcher', () => {
  it.each(['catalog', 'gateway', 'postgres', 'nats'])(
    'brings %s back after kill -9, with the data',
    async (name) => {
      const { slug: game } = await newGame(author);
      const { pid } = supervisor.get(name);

      process.kill(pid, 'SIGKILL');

      await eventually(async () => {
        expect(supervisor.get(name).pid).not.toBe(pid);
        expect(await visitor(site).health.ready({ all: true })).toMatchObject({ ready: true });
      });
      expect((await eventually(() => author.api.catalog.getGame({ game }))).slug).toBe(game);
    },
  );
});

describe('an operator', () => {
  it("finds a request in the log by its id, and none of the request's secrets", async () => {
    const headers = { 'x-request-id': 'find-me' };
    await refusal(
      visitor(site).auth.login({ login: 'nobody', password: 'hunter2 hunter2' }, { headers }),
    );

    await eventually(() => {
      const lines = readFileSync(supervisor.get('gateway').log.path, 'utf8')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line));
      expect(lines).toContainEqual(
        expect.objectContaining({
          request_id: 'find-me',
          route: 'POST /v1/auth/login',
          status: 401,
        }),
      );
    });
    const logs = supervisor
      .all()
      .map(({ log }) => readFileSync(log.path, 'utf8'))
      .join('');
    for (const secret of ['hunter2', author.token, site.admin.password, site.settings.secret])
      expect(logs).not.toContain(secret);
  });

  it('reads probes and metrics from each process, and not from the public port', async () => {
    await eventually(() => newGame(author));
    const read = async (name, path) => (await fetch(supervisor.get(name).opsUrl + path)).text();

    expect(JSON.parse(await read('catalog', '/readyz')).ready).toBe(true);
    expect(await read('catalog', '/metrics')).toMatch(
      /playfield_operation_duration_seconds_count\{operation="catalog.createGame",outcome="OK"\} [1-9]/,
    );
    expect(await read('catalog', '/metrics')).toContain(
      'playfield_parked_events{service="catalog"} 0',
    );
    expect(await read('gateway', '/metrics')).toContain('route="POST /v1/games",status="201"');
    expect((await fetch(`${site.url}/metrics`)).status).toBe(404);
  });

  it("sees a service's parked events, which other users may not", async () => {
    const { api } = await administrator(site);

    expect(await api.parkedEvents.list({ service: 'engagement' })).toEqual({
      items: [],
      next_cursor: null,
    });
    expect((await refusal(api.parkedEvents.replay({ service: 'engagement', id: 1 }))).status).toBe(
      404,
    );
    expect((await refusal(author.api.parkedEvents.list({ service: 'engagement' }))).status).toBe(
      403,
    );
  });
});
