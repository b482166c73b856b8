import { newGuests, outcomes, refusal, sharedSite } from '@playfield/testing';
import { balanceOf, inventoryOf, openShop } from './shop';

const site = sharedSite();
const whole = (amount) => [{ currency: 'whole', amount }];
let shop, ann, bob, cat;

beforeAll(async () => {
  shop = await openShop(site);
});
beforeEach(async () => {
  [ann, bob, cat] = await newGuests(site, 3);
});

async function copyFor(user, fields = { stock: 1 }) {
  return user.api.catalog.purchase({ id: (await shop.list(null, fields)).id });
}

const propose = (from, to, offer, request) =>
  from.api.catalog.proposeTrade({ to_user_id: to.id, offer, request });
const accept = (user, { id }) => user.api.catalog.acceptTrade({ id });

describe('a trade', () => {
  it('swaps items and money when the other side accepts, and only then', async () => {
    const [hat, sword] = [await copyFor(ann), await copyFor(bob)];
    await shop.fund(ann, 5);
    const trade = await propose(
      ann,
      bob,
      { ownership_ids: [hat.id], money: whole(1.25) },
      { ownership_ids: [sword.id] },
    );
    expect(await outcomes([accept(ann, trade), accept(cat, trade)])).toEqual([
      'FORBIDDEN',
      'NOT_FOUND',
    ]);

    expect((await accept(bob, trade)).status).toBe('accepted');

    expect(await inventoryOf(ann)).toMatchObject([
      { content_id: sword.content_id, source: 'trade', previous_ownership_id: sword.id },
    ]);
    expect(await inventoryOf(bob)).toMatchObject([{ content_id: hat.content_id, serial: 1 }]);
    expect([await balanceOf(ann), await balanceOf(bob)]).toEqual([3.75, 1.25]);
  });

  it('moves nothing if any part of it cannot move', async () => {
    const hat = await copyFor(ann);
    const trade = await propose(ann, bob, { ownership_ids: [hat.id] }, { money: whole(1) });

    expect((await refusal(accept(bob, trade))).code).toBe('INSUFFICIENT_FUNDS');

    expect([await inventoryOf(ann), await inventoryOf(bob)]).toEqual([[hat], []]);
    expect((await bob.api.catalog.listTrades({ status: 'pending' })).items).toEqual([trade]);
  });

  it('gives an item that is offered twice to one taker, and voids the other offer', async () => {
    const hat = await copyFor(ann);
    const takers = [bob, cat];
    await Promise.all(takers.map((taker) => shop.fund(taker, 1)));
    const trades = await Promise.all(
      takers.map((to) => propose(ann, to, { ownership_ids: [hat.id] }, { money: whole(1) })),
    );

    const results = await outcomes(takers.map((taker, index) => accept(taker, trades[index])));

    expect([...results].sort()).toEqual(['CONFLICT', 'OK']);
    const loser = takers[results.indexOf('CONFLICT')];
    expect([await balanceOf(ann), await balanceOf(loser), await inventoryOf(loser)]).toEqual([
      1,
      1,
      [],
    ]);
    expect((await ann.api.catalog.listTrades()).items.map(({ status }) => status).sort()).toEqual([
      'accepted',
      'void',
    ]);
  });

  it('goes through when twenty run in opposite directions at once', async () => {
    await Promise.all([shop.fund(ann, 100), shop.fund(bob, 100)]);
    const pairs = Array.from({ length: 20 }, (_, index) => (index % 2 ? [ann, bob] : [bob, ann]));
    const trades = await Promise.all(
      pairs.map(([from, to]) => propose(from, to, { money: whole(from === ann ? 2 : 1) })),
    );

    expect(await outcomes(pairs.map(([, to], index) => accept(to, trades[index])))).toEqual(
      Array(20).fill('OK'),
    );

    expect([await balanceOf(ann), await balanceOf(bob)]).toEqual([90, 110]);
  });

  it('cannot be accepted once it is cancelled or declined', async () => {
    await shop.fund(ann, 2);
    const [first, second] = await Promise.all(
      [1, 2].map(() => propose(ann, bob, { money: whole(1) })),
    );

    await ann.api.catalog.cancelTrade({ id: first.id });
    await bob.api.catalog.declineTrade({ id: second.id });

    expect((await refusal(accept(bob, first))).message).toBe('The trade is cancelled.');
    expect((await refusal(accept(bob, second))).message).toBe('The trade is declined.');
  });

  it("cannot offer another's item, an author's own copy, or nothing", async () => {
    const hat = await copyFor(cat);
    const [original] = await inventoryOf(shop.seller);

    expect(
      await outcomes([
        propose(ann, bob, { ownership_ids: [hat.id] }),
        propose(shop.seller, bob, { ownership_ids: [original.id] }),
        propose(ann, bob),
        propose(ann, ann, { money: whole(1) }),
      ]),
    ).toEqual(['NOT_FOUND', 'CONFLICT', 'INVALID_INPUT', 'INVALID_INPUT']);
  });
});

describe("an item's provenance", () => {
  it('leads from its owner back to its sale, page by page, and a rental keeps its end', async () => {
    const bought = await copyFor(ann, { stock: 1, rental_seconds: 3_600 });
    const given = await ann.api.catalog.give({ id: bought.id, user_id: bob.id });
    await accept(cat, await propose(bob, cat, { ownership_ids: [given.id] }));
    const [{ id }] = await inventoryOf(cat);

    const first = await ann.api.catalog.traceOwnership({ id, limit: 2 });
    const second = await ann.api.catalog.traceOwnership({
      id,
      limit: 2,
      cursor: first.next_cursor,
    });

    const same = { serial: 1, expires_at: bought.expires_at };
    expect([...first.items, ...second.items]).toMatchObject([
      { ...same, user_id: cat.id, source: 'trade', ended_at: null },
      { ...same, user_id: bob.id, source: 'gift', ended_at: expect.any(String) },
      { ...same, user_id: ann.id, source: 'purchase', previous_ownership_id: null },
    ]);
    expect(second.next_cursor).toBeNull();
  });
});
