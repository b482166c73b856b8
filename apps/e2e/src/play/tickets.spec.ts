import {
  eventually,
  newGame,
  newServer,
  newUser,
  outcomes,
  refusal,
  sharedSite,
} from '@playfield/testing';

const site = sharedSite();
let author, ann, bob, crowd;

beforeAll(async () => {
  [author, ann, bob, ...crowd] = await Promise.all(Array.from({ length: 11 }, () => newUser(site)));
});

async function gameWithServer(fields = {}) {
  const { slug: game } = await newGame(author, fields);
  return { game, server: await newServer(site, author, game) };
}

describe('pressing Play', () => {
  it('finds no room until a server has sent its first heartbeat', async () => {
    const { slug: game } = await newGame(author);
    await author.api.server.register({ game, socket_host: 'play.example.com', socket_port: 7777 });

    expect(await refusal(ann.api.session.start({ game }))).toMatchObject({
      status: 409,
      code: 'NO_CAPACITY',
    });
  });

  it('gives the last seats to exactly three of eight players', async () => {
    const { game } = await gameWithServer({ max_players: 3 });

    const results = await outcomes(crowd.map(({ api }) => api.session.start({ game })));

    expect(results.sort()).toEqual([...Array(5).fill('NO_CAPACITY'), 'OK', 'OK', 'OK']);
  });

  it('holds one seat however often a player presses', async () => {
    const { game } = await gameWithServer({ max_players: 2 });

    await Promise.all([1, 2, 3, 4].map(() => ann.api.session.start({ game })));

    await expect(bob.api.session.start({ game })).resolves.toHaveProperty('token');
  });

  it('frees the seat of a player who leaves', async () => {
    const { game } = await gameWithServer({ max_players: 1 });
    const { id } = await ann.api.session.start({ game });
    expect((await refusal(bob.api.session.end({ id }))).code).toBe('NOT_FOUND');

    await ann.api.session.end({ id });

    await expect(bob.api.session.start({ game })).resolves.toHaveProperty('token');
  });

  it("refuses another player's character", async () => {
    const { game, server } = await gameWithServer();
    const { token } = await ann.api.session.start({ game });
    const { character } = await server.api.session.validate({ token });

    const error = await refusal(bob.api.session.start({ game, character_id: character.id }));

    expect(error.message).toBe(`You have no character ${character.id}.`);
  });
});

describe('a ticket', () => {
  it('admits its holder with a default character, and none of their private data', async () => {
    const { game, server } = await gameWithServer();
    const ticket = await ann.api.session.start({ game });

    const { session, user, character } = await server.api.session.validate({ token: ticket.token });

    expect(session).toMatchObject({
      id: ticket.id,
      server_id: server.id,
      character_id: character.id,
    });
    expect(Date.parse(session.joined_at)).toBeGreaterThanOrEqual(Date.parse(session.created_at));
    expect(user).toEqual({
      id: ann.id,
      number: expect.any(Number),
      username: ann.username,
      display_name: ann.username,
    });
    expect(character).toMatchObject({ user_id: ann.id, name: ann.username });
  });

  it('works once, even when it is shown ten times at once', async () => {
    const { game, server } = await gameWithServer();
    const { token } = await ann.api.session.start({ game });

    const results = await outcomes(
      Array.from({ length: 10 }, () => server.api.session.validate({ token })),
    );

    expect(results.sort()).toEqual([...Array(9).fill('CONFLICT'), 'OK']);
  });

  it('is refused by another server, and still works on its own', async () => {
    const { game, server } = await gameWithServer();
    const { token } = await ann.api.session.start({ game });
    const other = await newServer(site, author, game);

    expect((await refusal(other.api.session.validate({ token }))).status).toBe(403);
    await expect(server.api.session.validate({ token })).resolves.toHaveProperty('user.id', ann.id);
  });
});

describe('a server', () => {
  it('is told by its heartbeat to drop a player who pressed Play again', async () => {
    const { game, server } = await gameWithServer();
    const tickets = await Promise.all([ann, bob].map(({ api }) => api.session.start({ game })));
    for (const { token } of tickets) await server.api.session.validate({ token });
    await ann.api.session.start({ game });

    const { drop } = await server.api.server.heartbeat({ sessions: tickets.map(({ id }) => id) });

    expect(drop).toEqual([tickets[0].id]);
  });

  it("can be registered only by the game's author", async () => {
    const { slug: game } = await newGame(author);

    const error = await refusal(
      ann.api.server.register({ game, socket_host: 'example.com', socket_port: 1 }),
    );

    expect(error.status).toBe(403);
  });

  it('loses the use of its token when it is removed', async () => {
    const { server } = await gameWithServer();

    await author.api.server.remove({ id: server.id });

    await eventually(async () => {
      expect((await refusal(server.api.session.validate({ token: 'x' }))).status).toBe(401);
    }, 10_000);
  });
});
