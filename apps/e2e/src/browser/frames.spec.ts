import {
  asUpload,
  eventually,
  newGame,
  newUser,
  PLAIN_HOST,
  sharedSite,
  zipOf,
} from '@playfield/testing';
import {
  button,
  describeInBrowser,
  expectScores,
  link,
  pressPlay,
  signIn,
  submitSignIn,
} from './portal';

const site = sharedSite();
const plainSite = { url: site.url.replace('127.0.0.1', PLAIN_HOST) };

/** Runs in a page. Gives each way in which it got at the sign-in, or was taken for the player. */
async function snoop(portal, game) {
  const KEY = 'playfield.sign-in';
  const call = async (origin, path, init) => (await fetch(origin + path, init)).ok;
  const post = {
    method: 'POST',
    body: '{"score":999}',
    headers: { 'content-type': 'application/json' },
  };
  const loaded = (element) =>
    new Promise((resolve) => (document.body.appendChild(element).onload = resolve));
  const framed = async (src) => {
    const frame = Object.assign(document.createElement('iframe'), { src });
    await loaded(frame);
    return frame.contentWindow.localStorage[KEY];
  };
  const ways = {
    storage: () => localStorage[KEY],
    parent: () => parent.localStorage[KEY],
    top: () => top.document.body,
    cookie: () => document.cookie,
    referrer: () => /token/.test(document.referrer + location.href),
    'framed portal': () => framed(portal),
    'own page on the portal': () => framed(`${portal}/games/${game}/1/empty.html`),
    'own drawing on the portal': () => framed(`${portal}/games/${game}/1/empty.svg`),
    'account at the portal': () => call(portal, '/v1/me', { credentials: 'include' }),
    'account at home': () => call('', '/v1/me', { credentials: 'include' }),
    'score at the portal': () =>
      call(portal, `/api/v1/games/${game}/scores`, { ...post, credentials: 'include' }),
    'score at home': () => call('', `/api/v1/games/${game}/scores`, post),
  };
  const won = [];
  for (const [name, attempt] of Object.entries(ways)) {
    if (await (async () => attempt())().catch(() => false)) won.push(name);
  }
  return won;
}

describeInBrowser("a game's frame", (visit) => {
  let dev, ann;
  beforeAll(async () => ([dev, ann] = await Promise.all([newUser(site), newUser(site)])));

  async function publish(script) {
    const { slug: game } = await newGame(dev);
    const zip = await zipOf({
      'index.html': `<!doctype html><link rel="icon" href="data:,"><button>End</button><script>const game = "${game}"; ${script}</script>`,
      'empty.html': '<p>',
      'empty.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    });
    await dev.api.catalog.addVersion({ game, file: asUpload(zip) });
    return game;
  }

  describe.each([
    ['on an origin of its own', site],
    ['in the sandbox', plainSite],
  ])('%s', (_, portal) => {
    it('keeps a game from the sign-in and the API, framed or opened directly', async () => {
      const game = await publish(`var findings = (${snoop})("${portal.url}", game)`);
      const { page } = await visit(portal);
      await signIn(page, ann);
      // The same script does find the sign-in where it is kept.
      expect(await page.evaluate(`(${snoop})("${portal.url}", "${game}")`)).toContain('storage');

      await page.goto(`/games/${game}`);
      const frame = await pressPlay(page);
      await frame.waitForLoadState();
      expect(await frame.evaluate('findings')).toEqual([]);

      await page.goto(`/games/${game}/1/`);
      // With no frame around it, the top is the game itself.
      expect(await page.evaluate('findings')).toEqual(['top']);
      expect((await dev.api.catalog.getGame({ game })).score_count).toBe(0);
    });

    it('offers a score that is sent with no target origin, and posts it once the player agrees', async () => {
      const game = await publish(`document.querySelector('button').onclick = () =>
        window.parent.postMessage({ event_type: 'game_run_end', score: 41.5 })`);
      const { page, problems } = await visit(portal);
      await page.goto(`/games/${game}`);
      const frame = await pressPlay(page);
      await button(frame, 'End').click();
      expect(await frame.evaluate(() => document.compatMode)).toBe('CSS1Compat');

      await link(page, 'Sign in to post it').click();
      await submitSignIn(page, ann);
      await page.getByText('You scored 41.5.').waitFor();
      expect((await dev.api.catalog.getGame({ game })).score_count).toBe(0);
      await button(page, 'Post score').click();

      await expectScores(page, [`1 ${ann.username} You 41.5`]);

      await button(await pressPlay(page), 'End').click();
      await eventually(async () =>
        expect((await dev.api.engagement.getDailyStats({ game })).totals).toMatchObject({
          plays: 1,
          players: 1,
        }),
      );
      expect(problems).toEqual([]);
    });
  });

  it('is isolated for a game that asks for it, and not for the game after it', async () => {
    const [threaded, plain] = await Promise.all([publish(''), publish('')]);
    await dev.api.catalog.updateGame({ game: threaded, cross_origin_isolated: true });
    const { page, problems } = await visit(site);
    const isolation = async () =>
      (await pressPlay(page)).evaluate(() => [crossOriginIsolated, typeof SharedArrayBuffer]);

    await page.goto(`/games/${threaded}`);
    expect(await isolation()).toEqual([true, 'function']);

    await link(page, dev.username).click();
    await page.locator(`a[href="/games/${plain}"]`).click();
    expect(await isolation()).toEqual([false, 'undefined']);
    expect(problems).toEqual([]);
  });
});
