import { newGuests, sharedSite } from '@playfield/testing';
import fc from 'fast-check';
import pg from 'pg';
import { openShop } from './shop';

const site = sharedSite();
const db = new pg.Pool({ connectionString: site.settings.catalogDatabaseUrl, max: 1 });
const query = async (sql, values) => (await db.query(sql, values)).rows;

afterAll(() => db.end());

/** Each finds the rows that break a rule. */
const BREACHES = {
  'a currency that does not sum to zero': `
    SELECT currency_id FROM entries JOIN accounts ON accounts.id = account_id GROUP BY 1 HAVING sum(amount) <> 0`,
  'a balance that is not the sum of its entries': `
    SELECT id FROM accounts WHERE balance <> (SELECT coalesce(sum(amount), 0) FROM entries WHERE account_id = accounts.id)`,
  'a running total that is not the sum of its entries': `
    SELECT key FROM (
      SELECT key, -amount AS amount FROM tallies WHERE subject = 'ledger' UNION ALL
      SELECT jsonb_build_array(currency_id, kind), amount FROM entries JOIN accounts ON accounts.id = account_id
      WHERE currency_id IN (SELECT id FROM currencies WHERE game_id IS NULL)
    ) sides GROUP BY key HAVING sum(amount) <> 0`,
  'a chain whose earlier owner still holds the item': `
    SELECT next.id FROM ownerships next JOIN ownerships earlier ON earlier.id = next.previous_ownership_id
    WHERE earlier.ended_at IS NULL`,
};

it('sums to zero, and leaves each item one owner, whatever happens at once', async () => {
  const [shop, users] = await Promise.all([openShop(site), newGuests(site, 5)]);
  const items = await Promise.all(
    [0.01, 1.99, 3.33, 7, 2.5, 0.55].map((price) => shop.list(price, { stock: 4 })),
  );
  const ids = items.map(({ id }) => id);
  const done = { grant: 0, buy: 0, give: 0, refund: 0, trade: 0 };

  async function act({ kind, who, whom, pick, amount }, copies) {
    const [user, other] = [users[who], users[whom]];
    const copiesOf = ({ id }) =>
      copies.filter(({ user_id }) => user_id === id).map((copy) => Number(copy.id));
    const oneOf = (list) => (list.length > 0 ? [list[pick % list.length]] : []);
    const [id = 1e9] = oneOf(copiesOf(user));
    if (kind === 'grant') await shop.fund(user, amount);
    if (kind === 'buy') await user.api.catalog.purchase({ id: ids[pick % ids.length] });
    if (kind === 'give') await user.api.catalog.give({ id, user_id: other.id });
    if (kind === 'refund') await shop.bank.api.catalog.refund({ id });
    if (kind === 'trade') {
      const request = {
        ownership_ids: oneOf(copiesOf(other)),
        money: [{ currency: 'whole', amount }],
      };
      const trade = await user.api.catalog.proposeTrade({
        to_user_id: other.id,
        offer: { ownership_ids: [id] },
        request,
      });
      await other.api.catalog.acceptTrade({ id: trade.id });
    }
    done[kind]++;
  }

  const action = fc.record({
    kind: fc.constantFrom('grant', 'grant', 'buy', 'buy', 'give', 'refund', 'trade', 'trade'),
    who: fc.nat(4),
    whom: fc.nat(4),
    pick: fc.nat(59),
    amount: fc.integer({ min: 1, max: 600 }).map((hundredths) => hundredths / 100),
  });
  const held =
    'SELECT id, user_id FROM ownerships WHERE content_id = ANY ($1) AND ended_at IS NULL ORDER BY id';

  for (const burst of fc.sample(fc.array(action, { minLength: 12, maxLength: 12 }), {
    seed: 5,
    numRuns: 30,
    unbiased: true,
  })) {
    const copies = await query(held, [ids]);
    const results = await Promise.allSettled(burst.map((step) => act(step, copies)));

    expect(results.filter(({ reason }) => reason && !(reason.status < 500))).toEqual([]);
    for (const [breach, sql] of Object.entries(BREACHES))
      expect([breach, await query(sql)]).toEqual([breach, []]);
    const [{ serials, owners, sold }] = await query(
      `SELECT count(DISTINCT (content_id, serial))::int AS serials, count(*)::int AS owners,
         (SELECT sum(sold)::int FROM contents WHERE id = ANY ($1)) AS sold
       FROM ownerships WHERE content_id = ANY ($1) AND ended_at IS NULL AND source <> 'author'`,
      [ids],
    );
    expect([serials, owners]).toEqual([sold - done.refund, sold - done.refund]);
  }

  expect(Object.entries(done).filter(([, count]) => count === 0)).toEqual([]);
  const [{ issued, held: inWallets, fees }] = (await shop.bank.api.catalog.summariseLedger()).items;
  expect(inWallets).toBeGreaterThan(0);
  expect(inWallets + fees).toBeCloseTo(issued, 2);
});

it('is guarded by Postgres itself against a one-sided or a rewritten entry', async () => {
  const oneSided = `
    WITH transfer AS (INSERT INTO transfers (kind) VALUES ('grant') RETURNING id)
    INSERT INTO entries (transfer_id, account_id, amount) SELECT id, 1, 100 FROM transfer`;

  await expect(query(oneSided)).rejects.toThrow('must sum to zero');
  await expect(query('UPDATE entries SET amount = 1')).rejects.toThrow('cannot be changed');
  await expect(query('DELETE FROM entries')).rejects.toThrow('cannot be changed');
});
