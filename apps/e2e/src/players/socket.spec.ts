import { once } from 'node:events';
import { freePort } from '@playfield/launcher';
import {
  eventually,
  newBackend,
  newGame,
  newGuests,
  newServer,
  sqlAs,
  startTestPlatform,
} from '@playfield/testing';
import { WebSocket } from 'ws';
import { openShop } from '../store/shop';
import { makeFriends } from './friends';

const sockets = [];
let site, secondGateway, shop, ann, bob, cat;

beforeAll(async () => {
  site = await startTestPlatform({ PLAYFIELD_COMPACT: 'on' });
  const port = await freePort();
  await site.platform.addReplica('gateway', { PLAYFIELD_PORT: String(port) });
  secondGateway = `ws://127.0.0.1:${port}`;
  shop = await openShop(site);
});
beforeEach(async () => {
  [ann, bob, cat] = await newGuests(site, 3);
});
afterEach(() => sockets.splice(0).forEach((socket) => socket.terminate()));
afterAll(() => site.stop());

/** On the other gateway than the one that the test's calls go through. */
async function connect(user, query = '') {
  const socket = new WebSocket(`${secondGateway}/v1/me/ws?access_token=${user.token}${query}`);
  const received = [];
  sockets.push(socket.on('message', (data) => received.push(JSON.parse(String(data)))));
  await once(socket, 'open');
  const of = (kind) => received.filter(({ type }) => type === kind);
  const { presences } = await eventually(() => of('friends').reduce((first) => first));
  return {
    socket,
    presences,
    hello: received[0],
    messages: () => of('message').map(({ message }) => message),
    sees: (user_id, status) =>
      eventually(() =>
        expect(
          of('presence').findLast(({ presence }) => presence.user_id === user_id).presence.status,
        ).toBe(status),
      ),
    heardOf: (user_id) => of('presence').some(({ presence }) => presence.user_id === user_id),
  };
}

describe("a player's socket", () => {
  it('pushes friend requests, trades, gifts and rewards', async () => {
    const { messages } = await connect(ann);
    const arrives = (message) => eventually(() => expect(messages().at(-1)).toMatchObject(message));

    await bob.api.player.befriend({ user_id: ann.id });
    await arrives({ id: 1, type: 'friend_request', from_user_id: bob.id });
    const trade = await bob.api.catalog.proposeTrade({
      to_user_id: ann.id,
      offer: { money: [{ currency: 'whole', amount: 1 }] },
    });
    await arrives({ id: 2, type: 'trade', data: { trade_id: trade.id, status: 'pending' } });
    const gift = await bob.api.catalog.purchase({
      id: (await shop.list(null)).id,
      recipient_id: ann.id,
    });
    await arrives({ id: 3, type: 'gift', data: { ownership_id: gift.id } });
    await shop.fund(ann, 2.5);
    await arrives({ id: 4, type: 'reward', data: { currency: 'whole', amount: 2.5 } });

    expect(await ann.api.player.markInboxRead({ up_to: 3 })).toEqual({ last_id: 4, unread: 1 });
    expect((await ann.api.player.listInbox({ unread: true })).items).toMatchObject([
      { id: 4, read: false },
    ]);
  });

  it('catches up after a reconnect, with each message once and in order, while more arrive', async () => {
    const grant = (count) => Promise.all(Array.from({ length: count }, () => shop.fund(ann, 1)));
    for (let round = 0; round < 12; round++) await grant(10);
    await eventually(async () => expect((await ann.api.player.getInboxState()).last_id).toBe(120));

    const [{ hello, messages }] = await Promise.all([connect(ann, '&after=5'), grant(30)]);

    expect(hello.type).toBe('hello');
    await eventually(() =>
      expect(messages().map(({ id }) => id)).toEqual(
        Array.from({ length: 145 }, (_, index) => index + 6),
      ),
    );
  });

  it('hears of rewards only from games that the player has played', async () => {
    const { slug: game } = await newGame(shop.seller);
    const [{ api }, server] = [
      await newBackend(site, shop.seller, game),
      await newServer(site, shop.seller, game),
    ];
    await api.catalog.defineCurrency({ game, code: 'gems', name: 'Gems' });
    await server.api.session.validate(await ann.api.session.start({ game }));
    await eventually(async () =>
      expect(
        await sqlAs(site, 'player', 'SELECT FROM game_members WHERE user_id = $1', [ann.id]),
      ).toHaveLength(1),
    );

    for (const { id } of [bob, ann])
      await api.catalog.grantInGame({ game, user_id: id, currency: 'gems', amount: 1 });

    await eventually(async () => expect((await ann.api.player.getInboxState()).unread).toBe(1));
    expect((await bob.api.player.getInboxState()).unread).toBe(0);
  });

  it('shows friends, and only friends, coming, playing and going', async () => {
    const { slug: game, id: game_id } = await newGame(shop.seller);
    const server = await newServer(site, shop.seller, game);
    await makeFriends(ann, bob);
    const [anns, cats] = [await connect(ann), await connect(cat)];

    const bobs = await connect(bob);
    expect(bobs.presences).toMatchObject([{ user_id: ann.id, status: 'online' }]);
    await anns.sees(bob.id, 'online');

    const { session } = await server.api.session.validate(await bob.api.session.start({ game }));
    await anns.sees(bob.id, 'playing');
    expect((await ann.api.player.listFriends()).items).toMatchObject([
      { presence: { game_id, server_id: server.id } },
    ]);

    await server.api.session.end({ id: session.id });
    await anns.sees(bob.id, 'online');
    bobs.socket.close();
    await anns.sees(bob.id, 'offline');
    expect(cats.heardOf(bob.id)).toBe(false);
  });
});
