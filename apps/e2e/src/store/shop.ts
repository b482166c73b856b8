import { administrator, newUser, uniqueName } from '@playfield/testing';

/** A seller, a bank, and ways to stock the one and draw on the other. */
export async function openShop(site) {
  const [bank, seller] = await Promise.all([administrator(site), newUser(site, 'seller')]);
  return {
    bank,
    seller,
    fund: (user, amount, currency = 'whole') =>
      bank.api.catalog.grant({ user_id: user.id, currency, amount }),
    list: (price, fields = {}) =>
      seller.api.catalog.createContent({
        name: uniqueName('Hat'),
        type: 'hat',
        published: true,
        onsale: true,
        prices: price === null ? [] : [{ currency: 'whole', price }],
        ...fields,
      }),
  };
}

export async function balanceOf(user, currency = 'whole') {
  const { balances } = await user.api.catalog.getWallet();
  return balances.find((balance) => balance.currency === currency).amount;
}

export async function inventoryOf(user) {
  return (await user.api.catalog.listInventory({ user_id: user.id, limit: 100 })).items;
}
