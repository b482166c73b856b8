import {
  asUpload,
  eventually,
  newBackend,
  newGame,
  newServer,
  newUser,
  sharedSite,
  uniqueName,
  zipOf,
} from '@playfield/testing';
import { button, describeInBrowser, expectScores, link, pressPlay, signIn } from './portal';

const site = sharedSite();

function askForTicket(frame) {
  return frame.evaluate(
    () =>
      new Promise((resolve) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = ({ data }) => resolve(data);
        top.postMessage({ event_type: 'ticket_request' }, '*', [port2]);
      }),
  );
}

describeInBrowser('games in the portal', (visit) => {
  let dev, ann;
  beforeAll(async () => ([dev, ann] = await Promise.all([newUser(site), newUser(site)])));

  async function publish(slug) {
    const game = slug ?? (await newGame(dev)).slug;
    const zip = await zipOf({ 'index.html': '<!doctype html><h1>A game</h1>' });
    await dev.api.catalog.addVersion({ game, file: asUpload(zip) });
    return game;
  }

  it('downloads at most 250 KB of script for the first page', async () => {
    const { page } = await visit(site);
    const scripts = [];
    page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response));
    await page.goto('/');
    await page.getByRole('heading', { name: 'Discover games' }).waitFor();

    const sizes = await Promise.all(
      scripts.map(async (it) => (await it.request().sizes()).responseBodySize),
    );
    expect(sizes).not.toEqual([]);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(250_000);
  });

  it("plays for a visitor, and keeps the game's saves over a new version", async () => {
    const game = await publish();
    const { page, problems } = await visit(site);
    await page.goto(`/games/${game}`);
    const first = await pressPlay(page);
    await first.evaluate(() => localStorage.setItem('level', '7'));
    expect(await askForTicket(first)).toMatchObject({ error: { code: 'UNAUTHORIZED' } });

    await publish(game);
    await page.reload();
    const second = await pressPlay(page);

    expect(second.url()).toMatch(new RegExp(`^http://${game}.localhost:\\d+/games/${game}/2/$`));
    expect(await second.evaluate(() => localStorage.getItem('level'))).toBe('7');
    expect(problems).toEqual([]);
  });

  it('gives a ticket to the game, but neither the sign-in nor a ticket for another page', async () => {
    const [game, other] = await Promise.all([publish(), publish()]);
    const { page } = await visit(site);
    await signIn(page, ann);
    await page.goto(`/games/${game}`);
    const frame = await pressPlay(page);

    expect(await askForTicket(frame)).toMatchObject({ error: { code: 'NO_CAPACITY' } });
    const server = await newServer(site, dev, game);
    const { ticket } = await askForTicket(frame);
    expect((await server.api.session.validate({ token: ticket.token })).user.id).toBe(ann.id);

    expect(await frame.evaluate(() => localStorage.length)).toBe(0);
    await expect(frame.evaluate(() => parent.localStorage.length)).rejects.toThrow('SecurityError');
    await frame.goto(`${site.url}/games/${other}/1/`);
    expect(await askForTicket(frame)).toMatchObject({ error: { code: 'FORBIDDEN' } });
  });

  it('shows scores as they come in, by name where the player is a user', async () => {
    const game = await publish();
    const { api } = await newBackend(site, dev, game);
    const submit = (user_id, score) =>
      api.leaderboard.submitScore({ game, board: 'high-scores', user_id, score });
    await submit('<b>guest-7</b>', 900);
    const { page, problems } = await visit(site);
    await signIn(page, ann);
    await page.goto(`/games/${game}`);
    await expectScores(page, ['1 <b>guest-7</b> 900']);

    await Promise.all([submit(dev.id, 1200), submit(ann.id, 15)]);

    await expectScores(page, [
      `1 ${dev.username} 1,200`,
      '2 <b>guest-7</b> 900',
      `3 ${ann.username} You 15`,
    ]);

    const rivals = Array.from({ length: 12 }, (_, index) => [`rival-${index}`, 800 - index]);
    await Promise.all(rivals.map(([id, score]) => submit(id, score)));
    await expectScores(page, [
      `1 ${dev.username} 1,200`,
      '2 <b>guest-7</b> 900',
      ...rivals.slice(0, 8).map(([id, score], index) => `${index + 3} ${id} ${score}`),
      `${ann.username} You 15`,
    ]);
    expect(problems).toEqual([]);
  });

  it("gives the server's reason for refusing a zip, and keeps the version that is live", async () => {
    const game = await publish();
    const { page } = await visit(site);
    await signIn(page, dev);
    await page.goto(`/manage/${game}`);

    const buffer = await zipOf({ 'game.html': '' });
    const file = { name: 'build.zip', mimeType: 'application/zip', buffer };
    await page.getByLabel('Zip of the game').setInputFiles(file);

    expect(await page.getByRole('alert').innerText()).toContain('If "game.html" starts the game');
    await page.getByText('Players get version 1').waitFor();
  });

  it('loads more games as the list is scrolled, and tries again after a failure', async () => {
    await Promise.all(Array.from({ length: 30 }, () => newGame(ann)));
    const { page } = await visit(site);
    await signIn(page, ann);
    await page.route('**/v1/games?*', (route) => route.abort());
    await page.goto('/manage');
    await page.getByText('Playfield cannot be reached').waitFor();

    await page.unrouteAll();
    await button(page, 'Try again').click();
    await eventually(async () => expect(await page.getByRole('article').count()).toBe(24));
    await page.getByRole('contentinfo').scrollIntoViewIfNeeded();

    await eventually(async () => expect(await page.getByRole('article').count()).toBe(30));
  });

  it('follows a link that is pressed before the search has been applied', async () => {
    const { page } = await visit(site);
    await page.clock.install();
    await page.goto('/');
    await page.getByLabel('Search games').waitFor();
    const script = new Promise((hold) => page.route('**/teams.page-*.js', hold));
    await page.clock.pauseAt(Date.now() + 600_000);

    await page.getByLabel('Search games').fill('orbit');
    await link(page, 'Teams').click();
    const held = await script;
    await page.clock.runFor(1_000);
    await page.clock.resume();
    await held.continue();

    await page.getByRole('heading', { name: 'Teams', level: 1 }).waitFor();
    expect(page.url()).toBe(`${site.url}/teams`);
  });

  it("lists a profile's games by their last upload, and its scores by title", async () => {
    const author = await newUser(site);
    const names = ['Moon', 'Zebra', 'Apple'].map((stem) => uniqueName(stem));
    const file = asUpload(await zipOf({ 'index.html': '' }));
    for (const name of names) {
      const { slug: game } = await newGame(author, { name });
      await author.api.catalog.addVersion({ game, file });
      await author.api.leaderboard.postRun({ game, score: 1 });
    }
    const { page } = await visit(site);
    await page.goto(`/users/${author.username}`);
    const links = (name) => page.getByRole('region', { name }).getByRole('link').allInnerTexts();

    await eventually(async () => {
      expect(await links('Authored games')).toEqual(names.toReversed());
      expect(await links('High scores')).toEqual(names.toSorted());
    });
  });

  it.each(['/no/such/page', '/games/no-such-game'])('says that %s is not there', async (path) => {
    const { page } = await visit(site);
    await page.goto(path);
    await page.getByRole('heading', { name: 'Out of bounds' }).waitFor();

    expect(await page.title()).toBe('Not found · Playfield');
  });
});
