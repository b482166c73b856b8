import {
  actor,
  administrator,
  eventually,
  newGuests,
  newUser,
  outcomes,
  refusal,
  sharedSite,
  uniqueName,
  visitor,
} from '@playfield/testing';
import { enter, gameWith, hostServer } from './arena';

const site = sharedSite();
const anyone = visitor(site);
let admin, author, stranger, ann, bob;

beforeAll(async () => {
  [admin, author, stranger, [ann, bob]] = await Promise.all([
    administrator(site),
    newUser(site),
    newUser(site),
    newGuests(site, 2),
  ]);
});

const score = (server, game, user_id) =>
  server.api.leaderboard.submitScore({ game, board: 'top', user_id, score: 1 });
const listed = async (query) => (await anyone.server.list(query)).items.map(({ id }) => id);

describe("a game's settings", () => {
  it('start from defaults, and change only where its author says', async () => {
    const { game, ...before } = await gameWith(author);
    expect(before).toMatchObject({ hosted: false, open_hosting: false, max_players: 16 });

    await author.api.game.updateSettings({ game, modes: ['Duel'], supports: { chat: false } });
    await author.api.game.updateSettings({ game, max_players: 1024, supports: { hat: false } });

    expect(await anyone.game.readSettings({ game })).toEqual({
      ...before,
      max_players: 1024,
      modes: [{ id: expect.any(Number), name: 'Duel' }],
      supports: { ...before.supports, chat: false, hat: false },
    });
  });

  it('refuse a stranger, too many seats, an unknown flag and a body that is none', async () => {
    const { game, id } = await gameWith(author);
    expect(
      await outcomes([
        stranger.api.game.updateSettings({ game, hosted: true }),
        author.api.game.updateSettings({ game, max_players: 1025 }),
        author.api.game.updateSettings({ game, supports: { wings: true } }),
        author.api.game.updateSettings({ game, character_content_ids: [id] }),
      ]),
    ).toEqual(['FORBIDDEN', 'INVALID_INPUT', 'INVALID_INPUT', 'INVALID_INPUT']);
  });
});

describe('trust', () => {
  it("lets a stranger's server admit players but write nothing, while hosting is open", async () => {
    const { game } = await gameWith(author, { open_hosting: true });
    const server = await hostServer(site, stranger, game);

    await enter(ann, server, game);

    expect(server.trusted).toBe(false);
    expect((await refusal(score(server, game, ann.id))).message).toContain('trusted game server');
    await author.api.game.updateSettings({ game, open_hosting: false });
    expect((await refusal(bob.api.session.start({ game }))).code).toBe('NO_CAPACITY');
    expect(await listed({ game })).toEqual([]);
  });

  it("lets the author's server write for anyone, until it is bound to its own players", async () => {
    const { game } = await gameWith(author);
    const server = await hostServer(site, author, game);
    await score(server, game, 'an id of its own');
    const { session } = await enter(ann, server, game);

    await author.api.server.update({ id: server.id, own_players_only: true });
    await ann.api.session.end({ id: session.id });

    await eventually(() => refusal(score(server, game, bob.id)));
    expect(await outcomes([ann.id, 'other'].map((id) => score(server, game, id)))).toEqual([
      'OK',
      'FORBIDDEN',
    ]);
  });

  it("ends when the server's owner stops being a co-author", async () => {
    const { game, id } = await gameWith(author);
    await author.api.catalog.addCoAuthor({ id, user_id: stranger.id });
    const server = await hostServer(site, stranger, game);
    await score(server, game, ann.id);

    await author.api.catalog.removeCoAuthor({ id, user_id: stranger.id });
    // A new token is checked at once; the one in use would be within half a minute.
    const { token } = await stranger.api.server.replaceToken({ id: server.id });

    expect((await refusal(score(actor(site, token), game, ann.id))).status).toBe(403);
    expect((await refusal(ann.api.session.start({ game }))).code).toBe('NO_CAPACITY');
  });
});

describe('a token', () => {
  const isRefused = (server) =>
    eventually(async () => {
      expect((await refusal(server.api.server.heartbeat({}))).status).toBe(401);
    });

  it('stops working when its owner replaces it', async () => {
    const server = await hostServer(site, author, (await gameWith(author)).game);
    expect((await refusal(stranger.api.server.replaceToken({ id: server.id }))).status).toBe(404);

    const { token } = await author.api.server.replaceToken({ id: server.id });

    await isRefused(server);
    await actor(site, token).api.server.heartbeat({});
  });

  it('outlasts lost rotations, and ends when its successor is used', async () => {
    const server = await hostServer(site, author, (await gameWith(author)).game);
    const lost = await server.api.server.rotateToken();
    const { token } = await server.api.server.rotateToken();
    await server.api.server.heartbeat({});

    await actor(site, token).api.server.heartbeat({});

    await isRefused(server);
    await isRefused(actor(site, lost.token));
  });
});

describe('a hosted server', () => {
  it('switches among its games, leaving the players of the last one behind', async () => {
    const [one, two, other] = await Promise.all([1, 2, 3].map(() => gameWith(author)));
    const server = await hostServer(site, author, one.game, { games: [two.game] });
    const { session } = await enter(ann, server, one.game);
    expect((await refusal(server.api.server.heartbeat({ game: other.game }))).status).toBe(400);

    const answer = await server.api.server.heartbeat({ game: two.game, sessions: [session.id] });

    expect(answer).toMatchObject({ game: two.game, drop_reasons: { [session.id]: 'server_gone' } });
    await enter(bob, server, two.game);
    await eventually(() => score(server, two.game, bob.id));
    expect(
      await outcomes([score(server, one.game, bob.id), ann.api.session.start({ game: one.game })]),
    ).toEqual(['FORBIDDEN', 'NO_CAPACITY']);
  });

  it('keeps its players but gets no more while it drains', async () => {
    const { game } = await gameWith(author);
    const server = await hostServer(site, author, game);
    const { session } = await enter(ann, server, game);

    const { drop } = await server.api.server.heartbeat({ active: false, sessions: [session.id] });

    expect(drop).toEqual([]);
    expect((await refusal(bob.api.session.start({ game }))).code).toBe('NO_CAPACITY');
    await author.api.server.update({ id: server.id, active: true });
    await enter(bob, server, game);
  });

  it('is not joined, listed or trusted in quarantine, which only moderators set', async () => {
    const { game } = await gameWith(author);
    const server = await hostServer(site, author, game);
    const { token } = await ann.api.session.start({ game });

    await admin.api.server.quarantine({ id: server.id, quarantine: true });
    await server.api.server.heartbeat({});

    await eventually(() => refusal(score(server, game, ann.id)));
    expect(await listed({ game, offline: true })).toEqual([]);
    expect(
      await outcomes([
        server.api.session.validate({ token }),
        bob.api.session.start({ game, server_id: server.id }),
        author.api.server.quarantine({ id: server.id, quarantine: false }),
      ]),
    ).toEqual(['CONFLICT', 'NO_CAPACITY', 'FORBIDDEN']);
    await admin.api.server.quarantine({ id: server.id, quarantine: false });
    await enter(bob, server, game);
  });
});

describe('the server browser', () => {
  it('shows live counts and who is playing, and filters', async () => {
    const { game, modes } = await gameWith(author, { modes: ['Duel'], max_players: 8 });
    const map = await author.api.catalog.createContent({ name: 'Yard', type: 'map' });
    const full = await hostServer(site, author, game, { name: '100% Tartu', max_players: 1 });
    const empty = await hostServer(site, author, game, { country: 'ee', api_host: 'example.com' });
    const offline = await author.api.server.register({ game, socket_host: '::1', socket_port: 1 });
    const status = { map_id: map.id, gamemode_id: modes[0].id, ping: 20, server_info: { v: 2 } };
    await full.api.server.heartbeat(status);
    await enter(ann, full, game);

    expect((await anyone.server.list({ game })).items).toMatchObject([
      { ...status, owner: { id: author.id }, players: 1, max_players: 1, online: true, games: [] },
      { country: 'EE', api_host: 'example.com', api_port: 443, players: 0, max_players: 8 },
    ]);
    expect((await anyone.server.listPlayers({ id: full.id })).items).toMatchObject([
      { id: ann.id },
    ]);
    const filters = [{ q: '% tar' }, { has_players: true }, { has_room: false }, { max_ping: 20 }];
    for (const filter of [...filters, { map_id: map.id }, { gamemode_id: modes[0].id }])
      expect(await listed({ game, ...filter })).toEqual([full.id]);
    expect(await listed({ game, country: 'ee' })).toEqual([empty.id]);
    const { next_cursor: cursor } = await anyone.server.list({ game, offline: true, limit: 2 });
    expect(await listed({ game, offline: true, cursor })).toEqual([offline.id]);
  });

  it("refuses a map that is none, and a mode that is not the game's", async () => {
    const { game, id } = await gameWith(author);
    const { api } = await hostServer(site, author, game);

    expect(
      await outcomes(
        [{ map_id: id }, { gamemode_id: 1 }].map((beat) => api.server.heartbeat(beat)),
      ),
    ).toEqual(['INVALID_INPUT', 'INVALID_INPUT']);
  });

  it.each([
    ['public', true, 'OK'],
    ['unlisted', false, 'OK'],
    ['private', false, 'NOT_FOUND'],
  ])('follows the privacy of a game that is %s', async (privacy, shown, outcome) => {
    const { game, id } = await gameWith(author);
    await author.api.catalog.updateContent({ id, privacy });
    const name = uniqueName('server');
    const server = await hostServer(site, author, game, { name });

    expect(await listed({ q: name })).toEqual(shown ? [server.id] : []);
    expect(await outcomes([anyone.server.get({ id: server.id })])).toEqual([outcome]);
    expect((await author.api.server.listOwn({ limit: 100 })).items.at(-1)).toMatchObject({
      name,
      games: [{ slug: game }],
    });
  });
});
