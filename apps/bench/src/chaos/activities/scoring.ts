import { paginate } from '@playfield/sdk';
import { type Activity, differences, type Scene } from '../activity';
import { insist, isUncertain } from '../clients';

/** Each turn ranks a new player, and adds one to a total without ever trying twice. */
export async function scoring({ backend, game, random, admin }: Scene): Promise<Activity> {
  const { leaderboard } = backend;
  const [best, total] = [
    { game, board: 'best' },
    { game, board: 'total' },
  ];
  await leaderboard.createBoard({ ...total, operator: 'increment' });
  const scores = new Map<string, number>();
  let added = 0;
  let uncertain = 0;

  return {
    async step(turn) {
      const entry = { user_id: `p${turn}`, score: random(1_000_000) };
      await insist(() => leaderboard.submitScore({ ...best, ...entry }));
      scores.set(entry.user_id, entry.score);
      try {
        await leaderboard.submitScore({ ...total, user_id: 'all', score: 1 });
        added++;
      } catch (error) {
        if (!isUncertain(error)) throw error;
        uncertain++;
      }
    },
    async check() {
      const missing = new Map(scores);
      for await (const { user_id, score } of paginate(leaderboard.exportEntries, best))
        if (missing.get(user_id) === score) missing.delete(user_id);
      const sum = (await leaderboard.getRanking(total)).entries[0]?.score ?? 0;
      const possible = Math.min(Math.max(sum, added), added + uncertain);
      return [
        ...differences('Scores that are missing', [...missing], []),
        ...differences(
          'Players ranked',
          (await leaderboard.getRanking(best)).total_entries,
          scores.size,
        ),
        ...differences('The sum of increments', sum, possible),
      ];
    },
    plant: () => admin.leaderboard.removeEntry({ ...best, user_id: 'p0' }),
  };
}
