import { administrator, eventually, outcomes, sqlAs, startTestPlatform } from '@playfield/testing';
import { newStudio, times, wallet } from './studio';

let site, studio, api;

beforeAll(async () => {
  site = await startTestPlatform({ PLAYFIELD_RATE_LIMITS: 'off' }, ['engagement', 'catalog']);
  await site.platform.addReplica('engagement');
  ({ api } = studio = await newStudio(site, await administrator(site)));
});
afterAll(() => site.stop());

const REPLICAS = ['engagement', 'engagement-2'];
const processes = (names) => names.map((name) => site.platform.supervisor.get(name));
const oneOf = (count, refusal) => [...times(count - 1, () => refusal), 'OK'];
const race = async (count, call) => (await outcomes(times(count, call))).sort();

describe('with two replicas', () => {
  it.each(['daily_limit', 'total_limit', 'cooldown'])(
    'thirty spins at once against a %s of one give one',
    async (type) => {
      const { id } = await studio.wheel((await studio.money(type, 1)).id, {
        frequency: { type, value: 1 },
      });
      expect(await race(30, () => api.spinWheel({ id, user_id: 'ann' }))).toEqual(
        oneOf(30, 'LIMIT_REACHED'),
      );
      expect(await studio.paid(type, 'ann')).toEqual([1]);
    },
  );

  it("one of thirty gets a code's last use", async () => {
    const { code } = await api.createReferralCode({ user_id: 'ann', usage_limit: 2 });
    await api.applyReferralCode({ user_id: 'first', code });
    expect(await race(30, (n) => api.applyReferralCode({ user_id: `p${n}`, code }))).toEqual(
      oneOf(30, 'LIMIT_REACHED'),
    );
    expect((await api.getReferralEarnings({ user_id: 'ann' })).referrals).toBe(2);
  });

  it("one of thirty gets a coupon's last use", async () => {
    await api.createCoupon({
      name: 'Last',
      code: 'LAST',
      usage_limit: 2,
      rewards: wallet('keys', 1),
    });
    await api.redeemCoupon({ user_id: 'first', code: 'LAST' });
    expect(await race(30, (n) => api.redeemCoupon({ user_id: `p${n}`, code: 'LAST' }))).toEqual(
      oneOf(30, 'LIMIT_REACHED'),
    );
    expect((await studio.paid('keys', ...times(30, (n) => `p${n}`))).filter(Boolean)).toEqual([1]);
  });

  it('a ring of uplines, or of referrals, that is asked for at once stays open', async () => {
    const ring = await Promise.all(times(8, (n) => api.createAffiliate({ user_id: `ring${n}` })));
    const next = (n) => ring[(n + 1) % ring.length];
    const allButOne = ['CONFLICT', ...times(7, () => 'OK')];
    expect(
      await race(8, (n) =>
        api.setAffiliateUpline({ id: ring[n].id, parent_affiliate_id: next(n).id }),
      ),
    ).toEqual(allButOne);
    expect(
      await race(8, (n) =>
        api.applyReferralCode({ user_id: ring[n].user_id, code: next(n).affiliate_code }),
      ),
    ).toEqual(allButOne);
  });
});

it.each([[REPLICAS], [['catalog']]])(
  'pays every win of a burst once through kill -9 of %j',
  async (names) => {
    const currency = names[0];
    const { id } = await studio.wheel((await studio.money(currency, 1)).id);
    const players = times(6, (n) => `p${n}`);
    const wins = players.map(() => 0);
    let spinning = true;
    const spinners = players.map(async (user_id, n) => {
      for (; spinning; wins[n]++) {
        await eventually(() =>
          api.spinWheel({ id, user_id, idempotency_key: `${id}:${n}:${wins[n]}` }),
        );
      }
    });
    const count = async (status) =>
      (
        await sqlAs(site, 'engagement', 'SELECT FROM orders WHERE source_id = $1 AND status = $2', [
          id,
          status,
        ])
      ).length;
    await eventually(async () => expect(await count('fulfilled')).toBeGreaterThan(30));

    await Promise.all(processes(names).map((each) => each.stop('SIGKILL')));
    // The worst moment, made sure of: the catalog has paid, and engagement has not noted it.
    await sqlAs(site, 'engagement', `UPDATE orders SET status = 'pending' WHERE source_id = $1`, [
      id,
    ]);
    if (currency === 'catalog') {
      const before = wins[0];
      await eventually(() => expect(wins[0]).toBeGreaterThan(before + 2));
    }
    spinning = false;
    await Promise.all(processes(names).map((each) => each.start()));
    await Promise.all(spinners);

    expect(await studio.paid(currency, ...players)).toEqual(wins);
    expect(await count('fulfilled')).toBe(wins.reduce((sum, own) => sum + own));
  },
);

it('adds the score of a rule once, though its first try was never noted', async () => {
  const [board, boards] = [{ game: studio.game, board: 'xp' }, studio.backend.api.leaderboard];
  await boards.createBoard({ ...board, operator: 'increment' });
  await api.createScoringRule({ name: 'XP', event_type: 'kill', board: 'xp' });
  await studio.send('kill', 'ann');
  const entry = async () => (await boards.getRanking(board)).entries[0];
  const drained = () =>
    eventually(async () =>
      expect(await sqlAs(site, 'engagement', 'SELECT FROM waiting_scores')).toEqual([]),
    );
  await drained();
  const { feed } = (await entry()).metadata;
  const tryAgain = async () => {
    await sqlAs(
      site,
      'engagement',
      `INSERT INTO waiting_scores OVERRIDING SYSTEM VALUE VALUES ($1, $2, 'xp', 'ann', 1, 1, now() - interval '1 hour')`,
      [feed, studio.id],
    );
    await drained();
    return (await entry())?.score;
  };
  expect(await tryAgain()).toBe(1);

  await boards.submitScore({ ...board, user_id: 'ann', score: 10, metadata: { by: 'hand' } });
  expect(await tryAgain()).toBe(11);

  // A new window has no entry either.
  await boards.removeEntry({ ...board, user_id: 'ann' });
  expect(await tryAgain()).toBeUndefined();
});
