import { SERVICES } from '@playfield/contracts';
import {
  administrator,
  asUpload,
  newBackend,
  newGame,
  newUser,
  sqlAs,
  type TestPlatform,
  type TestUser,
  zipOf,
} from '@playfield/testing';
import { send } from '../load/load';
import { FEW, PACKAGE, personOf, SEEDS } from './seeds';

const SCORES_PER_REQUEST = 2_000;
const EVENT = { name: 'Sample', event_type: 'never' };

/** One of each kind, which the seeds copy. */
const DEFINITIONS: Readonly<Record<string, object>> = {
  'scoring-rules': { ...EVENT, board: 'top' },
  streaks: EVENT,
  achievements: EVENT,
  rewards: { name: 'Sample', reward_type: 'custom', payload: {} },
  wheels: { name: 'Sample', config: { segments: [{ probability: 1 }, { probability: 1 }] } },
  'wheel-themes': { name: 'Sample', config: {} },
  coupons: { name: 'Sample', code: 'SAMPLE' },
  'referral/campaigns': { name: 'Sample', qualifying_event: 'never' },
  'affiliate/tiers': { name: 'Sample', commission_rate: 0.1 },
  'affiliate/commission-rules': { ...EVENT, commission_field: 'price', currency_id: 'gold' },
};

export interface FilledSite {
  readonly site: TestPlatform;
  /** The author of the games `large` and `small`, and the owner of half of most rows. */
  readonly reader: TestUser;
  /** The reader's first, since the rules of access have the most to do for a plain user. */
  readonly tokens: readonly string[];
}

/** Gives each of a new platform's growing tables up to about `size` rows. */
export async function filledSite(site: TestPlatform, size: number): Promise<FilledSite> {
  const [reader, admin] = await Promise.all([newUser(site), administrator(site)]);
  for (const game of ['large', 'small']) {
    await newGame(reader, { name: game });
    for (const module_key of ['variables', 'notification', 'leaderboard'] as const)
      await reader.api.game.connectModule({ game, module_key });
  }
  const backend = await newBackend(site, reader, 'large');
  const address = { url: site.url, headers: { authorization: `Bearer ${backend.token}` } };
  for (const [kind, fields] of Object.entries(DEFINITIONS))
    await send(address, { method: 'POST', path: `/v1/${kind}`, body: JSON.stringify(fields) });
  for (let count = 0; count < FEW; count++) await admin.api.auth.createInvite({ role: 'user' });

  for (const board of ['top', 'high-scores']) {
    for (let first = 1; first < size; first += SCORES_PER_REQUEST) {
      const members = Array.from({ length: SCORES_PER_REQUEST }, (_, index) => ({
        publicID: personOf(first + index),
        score: first + index,
      }));
      const body = JSON.stringify({ members });
      await send(address, { method: 'PUT', path: `/l/${board}/scores`, body });
    }
  }
  await reader.api.leaderboard.updateBoard({
    game: 'large',
    board: 'high-scores',
    visibility: 'public',
  });
  // An export first waits for the scores to reach Postgres.
  await send(address, { method: 'GET', path: '/v1/leaderboards/large/top/entries' });

  const person = (n: string): string =>
    `('${personOf(0).slice(0, -12)}' || lpad((${n})::text, 12, '0'))::uuid`;
  const series = `
    CREATE TEMPORARY TABLE series AS
    SELECT *, CASE WHEN n % 2 = 0 THEN reader ELSE person END AS owner FROM (
      SELECT n, ${person('n')} AS person, ${person(`n % ${size} + 1`)} AS next,
        '${reader.id}'::uuid AS reader, CASE WHEN n <= ${FEW} THEN 2 ELSE 1 END AS game
      FROM generate_series(1, ${size}) n
    ) made;
    ANALYZE series;`;
  // The checks of foreign keys would keep the plans that they made for empty tables.
  const start = `SET enable_seqscan = off; SET jit = off; ${series}`;
  await Promise.all(
    SERVICES.map((service) => sqlAs(site, service, `${start} ${SEEDS[service]} DROP TABLE series`)),
  );
  const members = Array.from({ length: FEW }, (_, n) => [`${n}.txt`, 'Text'] as const);
  const file = asUpload(await zipOf(Object.fromEntries(members)));
  await admin.api.tree.upload({ path: PACKAGE, file });
  await Promise.all(SERVICES.map((service) => sqlAs(site, service, 'VACUUM ANALYZE')));
  return { site, reader, tokens: [reader.token, admin.token, backend.token] };
}
