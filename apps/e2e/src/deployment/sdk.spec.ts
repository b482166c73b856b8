import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { freePort } from '@playfield/launcher';
import { createClient, GameServer, paginate, SignIn, watchBoard, watchInbox } from '@playfield/sdk';
import {
  eventually,
  launchBrowser,
  newBackend,
  newGame,
  newGuest,
  newGuests,
  newServer,
  newVisit,
  refusal,
  sharedSite,
  skipsBrowserTests,
} from '@playfield/testing';
import { WebSocket } from 'ws';
import { balanceOf, openShop } from '../store/shop';
import { startReceiver } from './receiver';

const site = sharedSite();
const baseUrl = site.url;
let shop;
beforeAll(async () => {
  shop = await openShop(site);
});

/** The platform gets each request, but the first `lost` answers never arrive. */
function losing(lost) {
  const paths = [];
  async function send(url, init) {
    const answer = await fetch(url, init);
    if (paths.push(new URL(url).pathname) <= lost) throw new TypeError('fetch failed');
    return answer;
  }
  return { paths, fetch: send };
}

describe('a sign-in', () => {
  it('is refreshed once for twenty calls that find its token refused', async () => {
    const user = await newGuest(site);
    const { paths, fetch } = losing(0);
    const changes = [];
    const tokens = { access_token: 'stale', refresh_token: user.refreshToken };
    const token = new SignIn(tokens, { baseUrl, fetch, onChange: (fresh) => changes.push(fresh) });
    const api = createClient({ baseUrl, token });

    const answers = await Promise.all(Array.from({ length: 20 }, () => api.auth.me()));

    expect(new Set(answers.map(({ id }) => id))).toEqual(new Set([user.id]));
    expect([paths, changes.length]).toEqual([['/v1/auth/refresh'], 1]);
  });

  it('says when it has ended', async () => {
    const user = await newGuest(site);
    await user.api.auth.logout();
    const changes = [];
    const tokens = { access_token: user.token, refresh_token: user.refreshToken, expires_in: 0 };
    const token = new SignIn(tokens, { baseUrl, onChange: (fresh) => changes.push(fresh) });

    expect((await refusal(createClient({ baseUrl, token }).auth.me())).status).toBe(401);
    expect(changes).toEqual([null]);
  });
});

describe('when answers are lost', () => {
  it('a grant is sent again, and paid once', async () => {
    const user = await newGuest(site);
    const { paths, fetch } = losing(2);

    await createClient({ baseUrl, token: shop.bank.token, fetch }).catalog.grant({
      user_id: user.id,
      currency: 'whole',
      amount: 5,
    });

    expect([paths.length, await balanceOf(user)]).toEqual([3, 5]);
  });

  it('a write without a key is not', async () => {
    const { paths, fetch } = losing(1);
    const api = createClient({ baseUrl, token: shop.seller.token, fetch });

    await expect(newGame({ api })).rejects.toThrow('fetch failed');
    expect(paths).toHaveLength(1);
  });
});

it('paging gives every item once', async () => {
  const author = await newGuest(site);
  const made = [];
  for (let count = 0; count < 5; count++) made.push((await newGame(shop.seller)).id);

  const listed = [];
  for await (const { id } of paginate(author.api.catalog.listGames, {
    author_id: shop.seller.id,
    limit: 2,
  }))
    listed.push(id);

  expect(listed.filter((id) => made.includes(id)).sort()).toEqual(made.sort());
});

describe('a socket that is cut', () => {
  const opened = [];
  class Watched extends WebSocket {
    constructor(url) {
      super(url);
      opened.push(this);
    }
  }

  it('comes back, and gives each message of the inbox once', async () => {
    const [ann, bob, cat] = await newGuests(site, 3);
    const frames = [];
    let reconnect;
    let online = Promise.resolve();
    const token = () => online.then(() => ann.token);
    const socket = watchInbox({
      baseUrl,
      token,
      WebSocket: Watched,
      onFrame: (frame) => frames.push(frame),
    });
    const messages = () => frames.filter(({ type }) => type === 'message');
    await eventually(() => expect(frames[0].type).toBe('hello'));
    await bob.api.player.befriend({ user_id: ann.id });
    await eventually(() => expect(messages()).toHaveLength(1));

    online = new Promise((resolve) => (reconnect = resolve));
    opened.at(-1).terminate();
    await cat.api.player.befriend({ user_id: ann.id });
    reconnect();

    await eventually(() => expect(messages()).toHaveLength(2));
    expect(new Set(messages().map(({ message }) => message.id)).size).toBe(2);
    socket.close();
  });

  it('watches the same players again, and gives up once its board is gone', async () => {
    const { slug: game } = await newGame(shop.seller);
    const backend = await newBackend(site, shop.seller, game);
    const view = { game, board: 'laps' };
    const submit = (score) =>
      backend.api.leaderboard.submitScore({ ...view, user_id: 'ann', score });
    await submit(1);
    let last, drop;
    watchBoard(
      { ...view, watch: ['ann'] },
      {
        baseUrl,
        token: backend.token,
        WebSocket: Watched,
        onFrame: (frame) => (last = frame),
        onDrop: (news) => (drop = news),
      },
    );
    await eventually(() => expect(last.watched).toMatchObject([{ score: 1 }]));

    opened.at(-1).terminate();
    await submit(2);
    await eventually(() => expect(last.watched).toMatchObject([{ score: 2 }]));

    await shop.seller.api.leaderboard.deleteBoard(view);
    await eventually(() => expect(drop).toEqual({ code: 4404, final: true }));
  });
});

describe('a game server', () => {
  it('admits a player, and gives the seat back when it stops', async () => {
    const { slug: game } = await newGame(shop.seller, { max_players: 1 });
    const server = new GameServer((await newServer(site, shop.seller, game)).api);
    const running = server.run();
    const [first, second] = await newGuests(site, 2);
    const reasons = [];

    const { token } = await first.api.session.start({ game });
    const seat = await server.admit(token, (reason) => reasons.push(reason));
    expect((await refusal(second.api.session.start({ game }))).code).toBe('NO_CAPACITY');
    await Promise.all([server.stop(), running]);

    expect([seat.user.id, reasons]).toEqual([first.id, ['stopping']]);
    await second.api.session.start({ game });
  });

  it('in an Agones fleet takes its token from its annotations, and shuts down once it is withdrawn', async () => {
    const { slug: game } = await newGame(shop.seller);
    const port = await freePort();
    const { id, token } = await shop.seller.api.server.register({
      game,
      socket_host: '127.0.0.1',
      socket_port: port,
    });
    let annotations;
    const sidecar = await startReceiver(() => [200, { object_meta: { annotations } }]);
    const asked = (path) => sidecar.requests.some((request) => request.path === path);
    const env = {
      PLAYFIELD_URL: baseUrl,
      PORT: String(port),
      AGONES_SDK_HTTP_PORT: String(sidecar.port),
    };
    const child = spawn(process.execPath, ['dist/examples/game-server.js'], { env });
    const ended = once(child, 'close');
    try {
      await eventually(() => expect([asked('/ready'), asked('/gameserver')]).toEqual([true, true]));
      annotations = { 'playfield/server-token': token, 'playfield/game': game };
      const player = await newGuest(site);
      expect((await eventually(() => player.api.session.start({ game }))).server.port).toBe(port);

      await shop.seller.api.server.remove({ id });
      await ended;
      expect(asked('/shutdown')).toBe(true);
    } finally {
      child.kill();
      sidecar.stop();
    }
  });
});

(skipsBrowserTests() ? it.skip : it)(
  'a page of another origin imports the SDK from the gateway',
  async () => {
    const elsewhere = await startReceiver();
    const browser = await launchBrowser();
    try {
      const { page } = await newVisit(browser, elsewhere);
      await page.goto('/');

      const name =
        await page.evaluate(`import('${baseUrl}/sdk/playfield.js').then(({ createClient }) =>
      createClient({ baseUrl: '${baseUrl}', token: '${shop.seller.token}' }).auth.me()).then((me) => me.username)`);

      expect(name).toBe(shop.seller.username);
    } finally {
      await browser.close();
      elsewhere.stop();
    }
  },
);
