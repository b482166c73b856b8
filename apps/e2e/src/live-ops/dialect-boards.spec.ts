import { visitor } from '@playfield/testing';
import { author, connect, denis, gameWith, gatherCast, german, NOWHERE, site, staff } from './cast';
import { BOARD, GROUP } from './examples';

beforeAll(gatherCast);

describe('leaderboards', () => {
  async function ranked(fields = {}) {
    const game = await gameWith('leaderboard');
    const board = await staff.created('POST', `${game.path}/leaderboards`, { ...BOARD, ...fields });
    const path = `/leaderboards/${board.id}`;
    const connections = [await connect(denis, game), await connect(german, game)];
    const save = (who, score) =>
      staff.ok('POST', `${path}/scores`, { user_game_id: connections[who].id, score });
    const scores = async (query = '') =>
      (await denis.ok('GET', `${path}/rankings${query}`)).items.map(({ score }) => score);
    await save(0, 1200);
    await save(1, 950);
    return { game, board, path, connections, save, scores };
  }

  it('keep one score for each connection, on the boards that every API shares', async () => {
    const { game, board, path, connections, save, scores } = await ranked();
    expect(await denis.ok('GET', `${path}/rankings`)).toEqual({
      leaderboard: { id: board.id, game_id: game.id, ...BOARD },
      items: [
        {
          rank: 1,
          user_id: denis.number,
          user_game_id: connections[0].id,
          username: denis.username,
          score: 1200,
        },
        {
          rank: 2,
          user_id: german.number,
          user_game_id: connections[1].id,
          username: german.username,
          score: 950,
        },
      ],
    });
    const at = { game: game.slug, board: BOARD.key };
    await author.api.leaderboard.updateBoard({ ...at, operator: 'best' });
    await save(0, 5);
    expect(await scores()).toEqual([950, 5]);
    expect(await visitor(site).leaderboard.getRank({ ...at, user_id: denis.id })).toMatchObject({
      rank: 2,
      score: 5,
    });

    const entries = Array.from({ length: 220 }, (_, n) => ({
      user_id: `own-${n}`,
      score: 1000 + n,
    }));
    await author.api.leaderboard.importEntries({ ...at, entries });
    expect((await denis.ok('GET', `${path}/rankings?limit=1`)).items).toEqual([
      { rank: 1, user_id: null, user_game_id: null, username: 'own-219', score: 1219 },
    ]);
    expect([(await scores()).length, (await scores('?limit=999')).length]).toEqual([50, 200]);
    for (const query of ['limit=0', 'limit=ten', 'group_id=x'])
      await denis.refused(400, 'GET', `${path}/rankings?${query}`);

    const score = { user_game_id: connections[0].id, score: 1 };
    await denis.refused(403, 'POST', `${path}/scores`, score);
    await staff.refused(400, 'POST', `${path}/scores`, { ...score, score: undefined });
    await staff.refused(400, 'POST', `${path}/scores`, {
      ...score,
      user_game_id: (await connect(denis, await gameWith())).id,
    });
    await staff.refused(404, 'POST', `${path}/scores`, { ...score, user_game_id: NOWHERE });
    await staff.refused(404, 'POST', `/leaderboards/${NOWHERE}/scores`, score);
  });

  it('keep their scores through a new key, order or period, and while inactive', async () => {
    const { game, board, path, connections, save, scores } = await ranked({
      period_type: 'monthly',
    });
    const [all, one] = [`${game.path}/leaderboards`, `${game.path}/leaderboards/${board.id}`];
    await staff.refused(409, 'POST', all, BOARD);
    for (const wrong of [
      { sort_order: 'up' },
      { period_type: 'yearly' },
      { key: '' },
      { name: undefined },
    ])
      await staff.refused(400, 'POST', all, { ...BOARD, key: 'new', ...wrong });
    await staff.created('POST', all, { ...BOARD, key: 'taken' });
    await staff.refused(409, 'PUT', one, { key: 'taken' });
    expect(await scores()).toEqual([1200, 950]);

    for (const [period_type, window] of [
      ['daily', /^\d{4}-\d\d-\d\d$/],
      ['weekly', /W/],
    ]) {
      const changes = { key: 'fastest', sort_order: 'asc', period_type };
      expect(await staff.ok('PUT', one, changes)).toEqual({ ...board, ...changes });
      expect(await scores()).toEqual([950, 1200]);
      expect(
        (await author.api.leaderboard.getBoard({ game: game.slug, board: 'fastest' })).window_key,
      ).toMatch(window);
    }
    await staff.ok('PUT', one, { is_active: false });
    expect(await denis.ok('GET', one)).toMatchObject({ is_active: false });
    expect(await scores()).toEqual([]);
    await staff.refused(409, 'POST', `${path}/scores`, {
      user_game_id: connections[0].id,
      score: 1,
    });
    await staff.ok('PUT', one, { is_active: true });
    await save(0, 1);
    expect(await scores()).toEqual([1, 950]);
  });

  it('are filtered by groups of connected users', async () => {
    const { board, path, connections, scores } = await ranked();
    const group = await staff.created('POST', `${path}/groups`, GROUP);
    expect(group).toEqual({ id: expect.any(Number), leaderboard_id: board.id, ...GROUP });
    await staff.refused(409, 'POST', `${path}/groups`, GROUP);
    const [one, member] = [`/leaderboard-groups/${group.id}`, { user_id: german.number }];
    expect(await scores(`?group_id=${group.id}`)).toEqual([]);
    await staff.created('POST', `${one}/members`, member);
    await staff.refused(409, 'POST', `${one}/members`, member);
    await staff.refused(400, 'POST', `${one}/members`, { user_id: author.number });
    await staff.refused(404, 'POST', `${one}/members`, { user_id: NOWHERE });
    for (const request of [
      ['POST', `${path}/groups`, GROUP],
      ['PUT', one, GROUP],
      ['DELETE', one],
      ['POST', `${one}/members`, { user_id: author.number }],
    ])
      await denis.refused(403, ...request);

    const other = await author.created('POST', `${path}/groups`, {
      key: 'all',
      name: 'All',
      is_default: true,
    });
    await staff.refused(409, 'PUT', one, { key: 'all' });
    const renamed = await staff.ok('PUT', one, { key: 'gold', is_default: true });
    expect(await denis.ok('GET', `${path}/groups`)).toEqual([
      { ...other, is_default: false },
      { ...renamed, key: 'gold', name: 'VIP', is_default: true },
    ]);
    expect(
      (await denis.ok('GET', `${path}/rankings?group_id=${group.id}&limit=20`)).items,
    ).toMatchObject([{ rank: 1, user_game_id: connections[1].id }]);
    await denis.refused(404, 'GET', `${(await ranked()).path}/rankings?group_id=${group.id}`);

    await staff.ok('DELETE', `${one}/members/${german.number}`);
    await staff.refused(404, 'DELETE', `${one}/members/${german.number}`);
    await staff.ok('DELETE', one);
    await staff.refused(404, 'DELETE', one);
    expect(await scores()).toEqual([1200, 950]);
  });
});
