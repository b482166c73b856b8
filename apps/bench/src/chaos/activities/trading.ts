import { type Client, paginate } from '@playfield/sdk';
import { newGuest, sqlAs } from '@playfield/testing';
import { type Activity, differences, type Scene } from '../activity';
import { insist } from '../clients';

const currency = 'whole';
const UNBALANCED = `SELECT currency_id FROM entries JOIN accounts ON accounts.id = account_id
  GROUP BY 1 HAVING sum(amount) <> 0`;

interface Trader {
  readonly id: string;
  readonly api: Client;
  readonly items: number[];
  balance: number;
}

/** One user is granted money and buys a hat, and at times trades it to another. */
export async function trading({ site, clients, random, admin }: Scene): Promise<Activity> {
  async function newTrader(): Promise<Trader> {
    const { id, token } = await newGuest(site);
    return { id, api: clients.as(token), items: [], balance: 0 };
  }
  const [ann, bob] = [await newTrader(), await newTrader()];

  async function grant(to: Trader, amount: number, idempotency_key: string): Promise<void> {
    await insist(() => admin.catalog.grant({ user_id: to.id, currency, amount, idempotency_key }));
  }

  async function trade(ownership: number, key: string): Promise<void> {
    await grant(bob, 1, `${key}:bob`);
    const proposal = {
      to_user_id: bob.id,
      offer: { ownership_ids: [ownership] },
      request: { money: [{ currency, amount: 1 } as const] },
      idempotency_key: `${key}:propose`,
    };
    const { id } = await insist(() => ann.api.catalog.proposeTrade(proposal));
    await insist(() => bob.api.catalog.acceptTrade({ id, idempotency_key: `${key}:accept` }));
    ann.balance += 1;
  }

  async function checkTrader({ id, api, items, balance }: Trader): Promise<string[]> {
    const owned: number[] = [];
    for await (const item of paginate(api.catalog.listInventory, { user_id: id, limit: 100 }))
      owned.push(item.content_id);
    const { balances } = await api.catalog.getWallet();
    return [
      ...differences(
        'A wallet',
        balances.find((held) => held.currency === currency)?.amount,
        balance,
      ),
      ...differences('An inventory', owned.sort(), items.toSorted()),
    ];
  }

  return {
    async step(turn) {
      const [key, price] = [`${ann.id}:${turn}`, 1 + random(9)];
      const { id } = await insist(() =>
        admin.catalog.createContent({
          name: `Hat ${turn}`,
          type: 'hat',
          published: true,
          onsale: true,
          prices: [{ currency, price }],
        }),
      );
      await grant(ann, 10, `${key}:ann`);
      const bought = await insist(() => ann.api.catalog.purchase({ id, idempotency_key: key }));
      ann.balance += 10 - price;
      const traded = random(2) === 0;
      if (traded) await trade(bought.id, key);
      (traded ? bob : ann).items.push(id);
    },
    check: async () => [
      ...(await checkTrader(ann)),
      ...(await checkTrader(bob)),
      ...differences(
        'Currencies that do not sum to zero',
        await sqlAs(site, 'catalog', UNBALANCED),
        [],
      ),
    ],
    plant: () => grant(ann, 10, 'twice'),
  };
}
