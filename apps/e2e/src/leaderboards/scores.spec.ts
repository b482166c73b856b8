import {
  actor,
  administrator,
  eventually,
  newBackend,
  newGame,
  newServer,
  newUser,
  outcomes,
  refusal,
  sharedSite,
  uniqueName,
  visitor,
} from '@playfield/testing';

const site = sharedSite();
const anyone = visitor(site).leaderboard;
let author, stranger, game, backend, boards;

beforeAll(async () => {
  [author, stranger] = await Promise.all([newUser(site), newUser(site)]);
  ({ slug: game } = await newGame(author));
  backend = await newBackend(site, author, game);
  boards = backend.api.leaderboard;
});

async function newBoard(rules = {}, scores = {}) {
  const at = { game, board: uniqueName('board') };
  await boards.createBoard({ ...at, ...rules });
  for (const [user_id, score] of Object.entries(scores)) {
    await boards.submitScore({ ...at, user_id, score });
  }
  return at;
}

async function order(query, client = boards) {
  return (await client.getRanking(query)).entries.map(({ user_id }) => user_id).join(' ');
}

async function playerOf(user_id) {
  const { token } = await backend.api.auth.createPlayerToken({ game, user_id });
  return actor(site, token).api.leaderboard;
}

it('tells the audit log who defined a board', async () => {
  const at = { game, board: uniqueName('board') };
  const { id } = await author.api.leaderboard.createBoard(at);
  const { auth } = (await administrator(site)).api;

  await eventually(async () =>
    expect(
      (await auth.listAuditLog({ action: 'board.create', target_id: String(id) })).items,
    ).toMatchObject([{ actor: { id: author.id }, details: at }]),
  );
});

describe('a first score', () => {
  it('makes a public board that keeps the best of each player', async () => {
    const at = { game, board: 'high scores' };
    const asking = { ...at, with_previous_rank: true };
    const server = (await newServer(site, author, game)).api.leaderboard;

    await server.submitScore({ ...at, user_id: 'ann', score: 50 });
    const overtaking = await boards.submitScore({ ...asking, user_id: 'bob', score: 70 });
    const worse = await server.submitScore({ ...asking, user_id: 'ann', score: 0 });

    expect(overtaking).toMatchObject({ rank: 1, score: 70, previous_rank: null });
    expect(worse).toMatchObject({ rank: 2, score: 50, previous_rank: 2 });
    expect(await anyone.getRanking(at)).toEqual({
      leaderboard_id: 'high scores',
      tenant_id: game,
      window_key: 'all_time',
      next_reset_at: null,
      entries: [
        { user_id: 'bob', score: 70, rank: 1 },
        { user_id: 'ann', score: 50, rank: 2 },
      ],
      total_entries: 2,
      limit: 100,
      offset: 0,
    });
  });

  it('makes one board of forty at once, and each score reaches engagement once', async () => {
    const { slug } = await newGame(author);
    const { api } = await newBackend(site, author, slug);
    const at = { game: slug, board: 'race' };
    const scores = Array.from({ length: 40 }, (_, score) => score);

    await Promise.all(
      scores.map((score) => api.leaderboard.submitScore({ ...at, user_id: `p${score}`, score })),
    );

    expect((await anyone.getRanking(at)).total_entries).toBe(40);
    await eventually(async () => {
      const { items } = await author.api.engagement.listEvents({ game: slug, limit: 100 });
      expect(items.map(({ attributes }) => attributes.score).sort((a, b) => a - b)).toEqual(scores);
    });
  });
});

describe('a score', () => {
  it('is exact at the limits, and refused beyond them, also as a sum', async () => {
    const max = Number.MAX_SAFE_INTEGER;
    const at = await newBoard({ operator: 'increment' }, { a: max - 1, b: -max, c: 0.1 });
    const add = (user_id, score) => boards.submitScore({ ...at, user_id, score });

    expect((await add('a', 1)).score).toBe(max);
    expect((await add('c', 0.2)).score).toBe(0.1 + 0.2);
    expect(await outcomes([add('a', 1), add('b', -1), add('d', 2 ** 53)])).toEqual(
      Array(3).fill('INVALID_INPUT'),
    );
    const { entries } = await boards.getRanking(at);
    expect(entries.map(({ score }) => score)).toEqual([max, 0.1 + 0.2, -max]);
  });

  it('loses none of a hundred increments made at once', async () => {
    const at = await newBoard({ operator: 'increment' });

    await Promise.all(
      Array.from({ length: 100 }, () => boards.submitScore({ ...at, user_id: 'ann', score: 1 })),
    );

    expect(await boards.getScore({ ...at, user_id: 'ann' })).toMatchObject({ score: 100 });
  });

  it('carries metadata, which a worse score leaves alone', async () => {
    const at = await newBoard();
    await boards.submitScore({ ...at, user_id: 'ann', score: 5, metadata: { car: 'röd' } });
    await boards.submitScore({ ...at, user_id: 'ann', score: 4, metadata: { car: 'blue' } });
    const tooBig = { ...at, user_id: 'ann', score: 9, metadata: { car: 'x'.repeat(600) } };

    expect((await refusal(boards.submitScore(tooBig))).message).toMatch(/at most 512 bytes/);
    expect((await boards.getRanking(at)).entries[0].metadata).toEqual({ car: 'röd' });
  });

  it('keeps names and ids as text, whatever they hold', async () => {
    const at = { game, board: `{x}:*' "/\\ ${uniqueName('ö')}` };
    const user_id = `{1}:a/b?'"\\\n😀`;
    await boards.submitScore({ ...at, user_id, score: 1 });

    expect(await anyone.getRank({ ...at, user_id })).toMatchObject({ user_id, rank: 1 });
    expect((await boards.exportEntries(at)).items).toMatchObject([{ user_id }]);
  });
});

describe('access', () => {
  it('lets players write only their own score, and only where the board says so', async () => {
    const [open, closed] = [await newBoard({ writers: 'players' }), await newBoard()];
    const ann = await playerOf('ann');

    expect(
      await outcomes([
        ann.submitScore({ ...open, score: 2 }),
        stranger.api.leaderboard.submitScore({ ...open, score: 1 }),
        ann.submitScore({ ...open, user_id: 'bob', score: 9 }),
        ann.submitScore({ ...closed, score: 9 }),
        ann.submitScore({ game, board: 'not made yet', score: 9 }),
        anyone.submitScore({ ...open, user_id: 'ann', score: 9 }),
      ]),
    ).toEqual(['OK', 'OK', 'FORBIDDEN', 'FORBIDDEN', 'FORBIDDEN', 'UNAUTHORIZED']);
    expect(await order(open)).toBe(`ann ${stranger.id}`);
  });

  it.each([
    ['public', ['OK', 'OK', 'OK', 'OK', 'OK']],
    ['players', ['UNAUTHORIZED', 'OK', 'OK', 'OK', 'OK']],
    ['private', ['UNAUTHORIZED', 'FORBIDDEN', 'FORBIDDEN', 'OK', 'OK']],
  ])('shows a board for %s to those it names', async (visibility, expected) => {
    const at = await newBoard({ visibility }, { ann: 1 });
    const readers = [
      anyone,
      await playerOf('ann'),
      stranger.api.leaderboard,
      author.api.leaderboard,
      boards,
    ];

    expect(await outcomes(readers.map((reader) => reader.getRanking(at)))).toEqual(expected);
    const { items } = await anyone.listBoards({ game, limit: 100 });
    expect(items.some(({ board }) => board === at.board)).toBe(visibility === 'public');
  });

  it("gives another game's key, another user and a key without the scope nothing", async () => {
    const at = await newBoard({ visibility: 'private' }, { ann: 1 });
    const foreign = await newBackend(site, stranger, (await newGame(stranger)).slug);
    const { key } = await author.api.auth.createApiKey({
      game,
      name: 'x',
      scopes: ['events:read'],
    });

    for (const { api } of [foreign, stranger, actor(site, key)]) {
      const results = await outcomes([
        api.leaderboard.getRanking(at),
        api.leaderboard.listSnapshots(at),
        api.leaderboard.exportEntries(at),
        api.leaderboard.submitScore({ ...at, user_id: 'ann', score: 2 }),
        api.leaderboard.removeEntry({ ...at, user_id: 'ann' }),
        api.leaderboard.saveGroup({ ...at, group: 'vip' }),
        api.leaderboard.updateBoard({ ...at, visibility: 'public' }),
        api.leaderboard.deleteBoard(at),
      ]);
      expect(new Set(results)).toEqual(new Set(['FORBIDDEN']));
    }
  });
});

describe('managing a board', () => {
  it('ranks its scores anew when the order changes, the earlier of equals still first', async () => {
    const at = await newBoard({}, { mid: 5, top: 9, also: 5, low: 1 });
    expect(await order(at)).toBe('top mid also low');

    await boards.updateBoard({ ...at, sort_order: 'asc' });

    expect(await order(at)).toBe('low mid also top');
  });

  it('carries the open scores over when the period changes', async () => {
    const at = await newBoard({}, { ann: 5 });

    const { window_key } = await boards.updateBoard({ ...at, period: 'monthly' });

    expect(window_key).toMatch(/^\d{4}-\d\d$/);
    expect(await boards.getRanking({ ...at, window_key })).toMatchObject({ total_entries: 1 });
  });

  it('takes and shows nothing while it is archived, and has lost nothing afterwards', async () => {
    const at = await newBoard({}, { ann: 5 });

    await author.api.leaderboard.updateBoard({ ...at, archived: true });
    expect(
      await outcomes([
        boards.getRanking(at),
        boards.submitScore({ ...at, user_id: 'b', score: 1 }),
      ]),
    ).toEqual(['NOT_FOUND', 'CONFLICT']);

    await author.api.leaderboard.updateBoard({ ...at, archived: false });
    expect(await order(at)).toBe('ann');
  });

  it.each([
    [{ time_zone: 'Mars/Olympus' }, /IANA time zone/],
    [{ period: 'range' }, /starts_at is required/],
    [{ ends_at: '2099-01-01T00:00:00Z' }, /must be range/],
    [
      { period: 'range', starts_at: '2099-01-02T00:00:00Z', ends_at: '2099-01-01T00:00:00Z' },
      /after starts_at/,
    ],
  ])('refuses the rules %j', async (rules, message) => {
    expect(await refusal(newBoard(rules))).toMatchObject({
      status: 400,
      message: expect.stringMatching(message),
    });
  });

  it('refuses a key that is taken', async () => {
    expect((await refusal(boards.createBoard(await newBoard()))).code).toBe('CONFLICT');
  });
});

describe('filters', () => {
  it('rank a group, or any list of players, among themselves', async () => {
    const at = await newBoard({}, { ann: 4, bob: 3, cat: 2, dan: 1 });
    const vip = { ...at, group: 'vip' };
    await boards.saveGroup({ ...vip, name: 'VIP' });
    await boards.addGroupMembers({ ...vip, user_ids: ['dan', 'bob', 'no score'] });

    expect(await anyone.getRanking(vip)).toMatchObject({
      total_entries: 2,
      entries: [
        { user_id: 'bob', rank: 1, board_rank: 2 },
        { user_id: 'dan', rank: 2, board_rank: 4 },
      ],
    });
    expect(await order({ ...at, user_ids: ['cat', 'ann', 'cat'] })).toBe('ann cat');

    await boards.submitScore({ ...at, user_id: 'dan', score: 9 });
    expect(await anyone.getRank({ ...vip, user_id: 'dan' })).toMatchObject({ rank: 1 });

    await boards.removeGroupMember({ ...vip, user_id: 'dan' });
    expect((await boards.listGroupMembers(vip)).items).toHaveLength(2);
    expect(await order(vip)).toBe('bob');

    await boards.deleteGroup(vip);
    expect((await refusal(anyone.getRanking(vip))).code).toBe('NOT_FOUND');
    expect(await order(at)).toBe('dan ann bob cat');
  });
});
