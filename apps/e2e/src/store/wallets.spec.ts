import {
  actor,
  newBackend,
  newGame,
  newGuests,
  outcomes,
  refusal,
  sharedSite,
} from '@playfield/testing';
import { balanceOf, openShop } from './shop';

const site = sharedSite();
let shop, ann, bob;

beforeAll(async () => {
  [shop, [ann, bob]] = await Promise.all([openShop(site), newGuests(site, 2)]);
});

describe('a wallet', () => {
  it('starts empty in both currencies', async () => {
    expect(await bob.api.catalog.getWallet()).toEqual({
      balances: [
        { currency: 'whole', amount: 0 },
        { currency: 'denom', amount: 0 },
      ],
    });
  });

  it('adds tenths exactly', async () => {
    await Promise.all([0.1, 0.2, 0.1 + 0.2].map((amount) => shop.fund(ann, amount, 'denom')));

    expect(await balanceOf(ann, 'denom')).toBe(0.6);
  });

  it.each([
    [1.005, 'amount may have at most two decimals.'],
    [-1, 'amount must be at least 0.01.'],
    [1e12, 'amount must be at most 1000000000.'],
    ['5', 'amount must be a number.'],
  ])('takes no grant of %j', async (amount, message) => {
    expect((await refusal(shop.fund(ann, amount))).message).toBe(message);
  });

  it('is filled only by staff, and only if its user exists', async () => {
    const grant = { currency: 'whole', amount: 1 };

    expect(
      await outcomes([
        ann.api.catalog.grant({ ...grant, user_id: ann.id }),
        shop.fund({ id: crypto.randomUUID() }, 1),
      ]),
    ).toEqual(['FORBIDDEN', 'NOT_FOUND']);
  });
});

describe("a game's own currency", () => {
  let game, backend;

  beforeAll(async () => {
    ({ slug: game } = await newGame(shop.seller));
    backend = await newBackend(site, shop.seller, game);
    await backend.api.catalog.defineCurrency({ game, code: 'Gems', name: 'Gems' });
  });

  it('is granted to any player id, and never spent below zero', async () => {
    const movement = { game, user_id: 'steam:7656/119', currency: 'gems' };
    await backend.api.catalog.grantInGame({ ...movement, amount: 3, memo: 'Quest' });

    const results = await outcomes(
      Array.from({ length: 8 }, () => backend.api.catalog.chargeInGame({ ...movement, amount: 1 })),
    );

    expect(results.filter((result) => result === 'OK')).toHaveLength(3);
    const { items } = await backend.api.catalog.listGameWalletEntries(movement);
    expect(items.map(({ balance }) => balance)).toEqual([0, 1, 2, 3]);
  });

  it('is read by its player, and by no other', async () => {
    await backend.api.catalog.grantInGame({
      game,
      user_id: ann.id.toUpperCase(),
      currency: 'gems',
      amount: 7,
    });
    const { token } = await ann.api.auth.createPlayerToken({ game });
    const player = actor(site, token);
    const read = ({ api }, user_id) => api.catalog.getGameWallet({ game, user_id });

    expect(await read(player, ann.id)).toEqual({ balances: [{ currency: 'gems', amount: 7 }] });
    expect(await outcomes([read(ann, ann.id), read(bob, ann.id), read(player, bob.id)])).toEqual([
      'OK',
      'FORBIDDEN',
      'FORBIDDEN',
    ]);
  });

  it("is no way to the platform's money, or to another game's", async () => {
    const { slug: other } = await newGame(shop.seller);
    const grant = { user_id: ann.id, amount: 1 };

    expect(
      await outcomes([
        backend.api.catalog.grantInGame({ ...grant, game, currency: 'whole' }),
        backend.api.catalog.defineCurrency({ game, code: 'whole', name: 'Forged' }),
        backend.api.catalog.grantInGame({ ...grant, game: other, currency: 'gems' }),
        shop.seller.api.catalog.grantInGame({ ...grant, game: other, currency: 'gems' }),
        ann.api.catalog.grantInGame({ ...grant, game, currency: 'gems' }),
      ]),
    ).toEqual(['NOT_FOUND', 'CONFLICT', 'FORBIDDEN', 'NOT_FOUND', 'FORBIDDEN']);
  });
});
