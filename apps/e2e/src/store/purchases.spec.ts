import {
  eventually,
  newGame,
  newServer,
  newGuests,
  outcomes,
  refusal,
  sharedSite,
} from '@playfield/testing';
import { balanceOf, inventoryOf, openShop } from './shop';

const site = sharedSite();
const buy = (user, { id }, more = {}) =>
  user.api.catalog.purchase({ id, currency: 'whole', ...more });
let shop;

async function buyerWith(amount) {
  const [buyer] = await newGuests(site, 1);
  await shop.fund(buyer, amount);
  return buyer;
}

beforeAll(async () => {
  shop = await openShop(site);
});

describe('a purchase', () => {
  it('pays the creator less the fee, to the hundredth', async () => {
    const buyer = await buyerWith(20.1);
    const before = await balanceOf(shop.seller);
    const item = await shop.list(19.99);

    const ownership = await buy(buyer, item);

    expect(ownership).toMatchObject({
      content_id: item.id,
      user_id: buyer.id,
      source: 'purchase',
      purchase_price: 19.99,
      serial: null,
    });
    expect(await balanceOf(buyer)).toBe(0.11);
    expect((await balanceOf(shop.seller)) - before).toBeCloseTo(18, 5);
    expect((await buyer.api.catalog.listWalletEntries()).items).toMatchObject([
      { kind: 'purchase', amount: -19.99, balance: 0.11, content_id: item.id },
      { kind: 'grant', amount: 20.1, balance: 20.1 },
    ]);
  });

  it('gives serials 1 to 5 to five of fifty racing buyers, and charges only them', async () => {
    const buyers = await newGuests(site, 50);
    await Promise.all(buyers.map((buyer) => shop.fund(buyer, 10)));
    const item = await shop.list(4, { stock: 5 });

    const results = await Promise.all(
      buyers.map((buyer) =>
        buy(buyer, item).then(
          ({ serial }) => serial,
          ({ code }) => code,
        ),
      ),
    );

    expect([...results].sort()).toEqual([1, 2, 3, 4, 5, ...Array(45).fill('SOLD_OUT')]);
    expect(await Promise.all(buyers.map((buyer) => balanceOf(buyer)))).toEqual(
      results.map((result) => (result === 'SOLD_OUT' ? 10 : 6)),
    );
  });

  it('cannot spend one wallet twice', async () => {
    const buyer = await buyerWith(10);
    const items = await Promise.all(Array.from({ length: 12 }, () => shop.list(10, { stock: 1 })));

    const results = await outcomes(items.map((item) => buy(buyer, item)));

    expect(results.sort()).toEqual([...Array(11).fill('INSUFFICIENT_FUNDS'), 'OK']);
    expect([await balanceOf(buyer), (await inventoryOf(buyer)).length]).toEqual([0, 1]);
    const sold = await Promise.all(
      items.map(async ({ id }) => (await buyer.api.catalog.getContent({ id })).sold),
    );
    expect(sold.filter(Boolean)).toEqual([1]);
  });

  it('is done once under one Idempotency-Key, which then fits no other request', async () => {
    const buyer = await buyerWith(10);
    const [item, other] = await Promise.all([shop.list(3), shop.list(3)]);
    const keyed = ({ id }) =>
      buyer.api.catalog.purchase({ id }, { headers: { 'Idempotency-Key': 'order-1' } });

    const answers = await Promise.all(Array.from({ length: 6 }, () => keyed(item)));

    expect(answers).toEqual(Array(6).fill(answers[0]));
    expect(await refusal(keyed(other))).toMatchObject({
      status: 422,
      code: 'IDEMPOTENCY_KEY_REUSED',
    });
    expect(await balanceOf(buyer)).toBe(7);
  });

  it('says why it fails, and takes nothing', async () => {
    const buyer = await buyerWith(5);
    const [item, dear, shelved, draft] = await Promise.all([
      shop.list(2),
      shop.list(6),
      shop.list(1, { onsale: false }),
      shop.list(1, { published: false }),
    ]);
    const why = async (...args) => (await refusal(buy(buyer, ...args))).message;

    expect(await why(item, { expected_price: 1.5 })).toBe('The price is now 2, not 1.5.');
    expect(await why(item, { currency: 'denom' })).toBe(
      'currency must be whole: this is sold in no other.',
    );
    expect(await why(dear)).toBe('This takes 6 whole, and the wallet holds 5.');
    expect(await why(shelved)).toBe('This is not on sale.');
    expect(await why(draft)).toBe(`There is no content ${draft.id}.`);
    await buy(buyer, item, { expected_price: 2 });
    expect(await why(item)).toBe(`You already own content ${item.id}.`);
    expect(await balanceOf(buyer)).toBe(3);
  });

  it('can be free, in the other currency, or a gift', async () => {
    const [giver, friend] = await newGuests(site, 2);
    await shop.fund(giver, 50, 'denom');
    const prices = [
      { currency: 'whole', price: 1 },
      { currency: 'denom', price: 30 },
    ];
    const [free, either] = await Promise.all([shop.list(null), shop.list(null, { prices })]);

    await giver.api.catalog.purchase({ id: free.id });
    await buy(giver, either, { currency: 'denom', recipient_id: friend.id });

    expect(await inventoryOf(giver)).toMatchObject([{ content_id: free.id, purchase_price: 0 }]);
    expect(await inventoryOf(friend)).toMatchObject([
      { content_id: either.id, source: 'gift', purchase_currency: 'denom' },
    ]);
    expect(await balanceOf(giver, 'denom')).toBe(20);
  });

  it('of a rental runs out, and can then be made again', async () => {
    const buyer = await buyerWith(2);
    const item = await shop.list(1, { rental_seconds: 1 });
    const { id, expires_at } = await buy(buyer, item);

    await eventually(async () => {
      expect((await buyer.api.catalog.traceOwnership({ id })).items).toMatchObject([
        { ended_at: expires_at },
      ]);
    });

    expect(await inventoryOf(buyer)).toEqual([]);
    await expect(buy(buyer, item)).resolves.toHaveProperty('ended_at', null);
  });

  it('is what a game with a price takes to be played', async () => {
    const buyer = await buyerWith(5);
    const { id, slug: game } = await newGame(shop.seller);
    await newServer(site, shop.seller, game);
    await shop.seller.api.catalog.updateContent({
      id,
      onsale: true,
      prices: [{ currency: 'whole', price: 5 }],
    });

    expect(await refusal(buyer.api.session.start({ game }))).toMatchObject({
      status: 402,
      code: 'PURCHASE_REQUIRED',
    });
    await buy(buyer, { id });
    await expect(buyer.api.session.start({ game })).resolves.toHaveProperty('token');
  });
});

describe('a refund', () => {
  it('returns the whole price once, fee included, and ends the ownership', async () => {
    const buyer = await buyerWith(10);
    const before = await balanceOf(shop.seller);
    const { id } = await buy(buyer, await shop.list(10));
    expect((await refusal(buyer.api.catalog.refund({ id }))).status).toBe(403);

    const results = await outcomes(
      [shop.seller, shop.bank, shop.seller].map(({ api }) => api.catalog.refund({ id })),
    );

    expect(results.sort()).toEqual(['CONFLICT', 'CONFLICT', 'OK']);
    expect([
      await balanceOf(buyer),
      await balanceOf(shop.seller),
      await inventoryOf(buyer),
    ]).toEqual([10, before, []]);
  });
});

describe('what others own', () => {
  it('cannot be deleted or unpublished, and stays theirs to see when it turns private', async () => {
    const [buyer, stranger] = await newGuests(site, 2);
    const { id } = await shop.list(null, { stock: 3 });
    await buy(buyer, { id });
    const { catalog } = shop.seller.api;

    expect(
      await outcomes([
        catalog.deleteContent({ id }),
        catalog.updateContent({ id, published: false }),
        ...[0, 4, null].map((stock) => catalog.updateContent({ id, stock })),
      ]),
    ).toEqual(Array(5).fill('CONFLICT'));
    await catalog.updateContent({ id, privacy: 'private' });

    expect((await buyer.api.catalog.getContent({ id })).mine.owned).toBe(true);
    expect((await refusal(stranger.api.catalog.getContent({ id }))).status).toBe(404);
    expect((await stranger.api.catalog.listInventory({ user_id: buyer.id })).items).toEqual([]);
  });
});
