import { newBackend, newGame, newUser, startTestPlatform } from '@playfield/testing';
import fc from 'fast-check';
import { Redis } from 'ioredis';
import { podiumClient } from './podium-client';

const USERS = ['a', 'B', 'b', '10', '9', 'é', 'z z'];
let site, redis, game, boards, podium;

beforeAll(async () => {
  site = await startTestPlatform({ PLAYFIELD_COMPACT: 'on', PLAYFIELD_RATE_LIMITS: 'off' });
  redis = new Redis(site.settings.redisUrl);
  const author = await newUser(site);
  ({ slug: game } = await newGame(author));
  const backend = await newBackend(site, author, game);
  [boards, podium] = [backend.api.leaderboard, podiumClient(site, backend.token)];
});

afterAll(() => {
  redis.disconnect();
  return site.stop();
});

/** A board as a list in the order that its scores were reached. */
class Model {
  entries = [];

  constructor(readonly rules) {}

  get ranking() {
    const sign = this.rules.sort_order === 'desc' ? -1 : 1;
    const tie = (a, b) =>
      this.rules.ties === 'earlier'
        ? 0
        : Buffer.compare(Buffer.from(a.user_id), Buffer.from(b.user_id));
    return this.entries
      .toSorted((a, b) => sign * (a.score - b.score || tie(a, b)))
      .map((entry, index) => ({ ...entry, rank: index + 1 }));
  }

  submit(user_id, given) {
    const old = this.entries.find((entry) => entry.user_id === user_id)?.score;
    const best = this.rules.sort_order === 'desc' ? Math.max : Math.min;
    const score = { set: given, best: best(given, old ?? given), increment: given + (old ?? 0) }[
      this.rules.operator
    ];
    if (score === old) return;
    this.remove(user_id);
    this.entries.push({ user_id, score });
  }

  remove(user_id) {
    this.entries = this.entries.filter((entry) => entry.user_id !== user_id);
  }

  standing(user_id) {
    const { rank = 0, score = 0 } = this.ranking.find((entry) => entry.user_id === user_id) ?? {};
    return { rank, score };
  }

  /** Of all the full pages, the one whose middle is nearest to the player. */
  around(user_id, limit) {
    const { ranking } = this;
    const pages = ranking
      .map((_, at) => ranking.slice(at, at + limit))
      .filter((page, at) => at === 0 || page.length === limit);
    const distance = (page) =>
      Math.abs(page[0].rank + Math.floor(limit / 2) - this.standing(user_id).rank);
    return pages.toSorted((a, b) => distance(a) - distance(b))[0] ?? [];
  }
}

const rules = fc.record({
  sort_order: fc.constantFrom('desc', 'asc'),
  operator: fc.constantFrom('set', 'best', 'increment'),
  ties: fc.constantFrom('earlier', 'member_id'),
});
const step = fc.record({
  act: fc.constantFrom(...Array(12).fill('submit'), 'remove', 'remove', 'rebuild', 'remake'),
  user_id: fc.constantFrom(...USERS),
  score: fc.constantFrom(0, 0, 1, 1, -1, 0.1, 2.5, 123_456_789_012_345),
  limit: fc.integer({ min: 1, max: 5 }),
});

it('agrees with a simple model through writes, ties, deletions and rebuilds', async () => {
  const at = { game, board: 'modelled' };
  async function rebuild() {
    // An export waits until Postgres has every score.
    await boards.exportEntries(at);
    await redis.flushall();
  }

  const steps = fc.array(step, { minLength: 15, maxLength: 25 });
  const property = fc.asyncProperty(rules, steps, async (rules, steps) => {
    await podium('DELETE', '/l/modelled');
    await boards.createBoard({ ...at, ...rules });
    const model = new Model(rules);

    for (const { act, user_id, score, limit } of steps) {
      if (act === 'submit') {
        model.submit(user_id, score);
        expect(await boards.submitScore({ ...at, user_id, score })).toMatchObject(
          model.standing(user_id),
        );
      } else if (act === 'remove') {
        model.remove(user_id);
        await boards.removeEntry({ ...at, user_id });
      } else if (act === 'remake') {
        model.entries = [];
        await boards.deleteBoard(at);
        await boards.createBoard({ ...at, ...rules });
      } else {
        await rebuild();
      }

      const [page, own, around, top] = await Promise.all([
        boards.getRanking({ ...at, offset: limit - 1 }),
        boards.getRank({ ...at, user_id }),
        boards.getRankingAround({ ...at, user_id, limit }),
        podium('GET', '/l/modelled/top/1'),
      ]);
      expect(page.entries).toEqual(model.ranking.slice(limit - 1));
      expect(page.total_entries).toBe(model.entries.length);
      expect(own).toMatchObject(model.standing(user_id));
      expect(around.entries).toEqual(model.around(user_id, limit));
      expect(top.body.members.map(({ publicID }) => publicID)).toEqual(
        model.ranking.map((entry) => entry.user_id),
      );
    }
    await rebuild();
    expect((await boards.getRanking(at)).entries).toEqual(model.ranking);
  });
  await fc.assert(property, { seed: 3, numRuns: 20, endOnFailure: true });
});
