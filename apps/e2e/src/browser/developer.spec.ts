import {
  actor,
  administrator,
  eventually,
  newGame,
  newUser,
  refusal,
  sharedSite,
  visitor,
} from '@playfield/testing';
import { expectAccessible } from './audit';
import {
  act,
  answer,
  button,
  describeInBrowser,
  fill,
  link,
  resume,
  select,
  submitSignIn,
} from './portal';

const site = sharedSite();

describeInBrowser('a developer', (visit) => {
  let dev, ann;
  beforeAll(async () => ([dev, ann] = await Promise.all([newUser(site), newUser(site)])));

  async function manage() {
    const { slug: game, name } = await newGame(dev);
    const { page, problems } = await visit(site);
    await resume(page, site, dev, `/manage/${game}`);
    const open = (title) => link(page.getByRole('navigation', { name: /^Manage/ }), title).click();
    return { game, name, page, problems, open };
  }

  it('sets a game up, tunes it, and deletes it', async () => {
    const { game, page, problems, open } = await manage();
    await expectAccessible(page);

    await open('API keys');
    await button(page, 'New key').click();
    await answer(page, 'Create key', { Name: 'Back end' });
    const backend = actor(site, await page.getByLabel('Key', { exact: true }).inputValue()).api;
    await answer(page, 'Done');
    await open('Servers');
    await button(page, 'Register a server').click();
    await answer(page, 'Register', { Name: 'Frankfurt', Host: 'play.example.com' });
    await answer(page, 'Done');
    await page.getByText('play.example.com:7777').waitFor();
    await open('Leaderboards');
    await button(page, 'New board').click();
    await answer(page, 'Save', { Key: 'laps', Name: 'Laps' });
    await backend.leaderboard.submitScore({ game, board: 'laps', user_id: ann.id, score: 7 });
    await button(page, 'Ranking').click();
    await link(page.getByRole('dialog'), ann.username).waitFor();
    await page.keyboard.press('Escape');

    await open('Variables');
    await button(page, 'Turn on').click();
    await button(page, 'New variable').click();
    await answer(page, 'Save', { Key: 'gravity', Value: 9.8 });
    await act(page, 'gravity', 'Edit');
    await answer(page, 'Save', { Value: 1.6 });
    expect(await backend.game.getConfig({ game })).toEqual({ gravity: 1.6 });
    await expectAccessible(page);
    await act(
      page,
      `change ${(await backend.game.listVariableChanges({ game })).items[0].id}`,
      'Roll back',
    );
    await answer(page, 'Roll back');
    expect(await backend.game.getConfig({ game })).toEqual({ gravity: 9.8 });

    await open('Notifications');
    await button(page, 'Turn on').click();
    await button(page, 'New notification').click();
    await answer(page, 'Save', {
      Name: 'Hello',
      Text: 'Hi, {{login}}',
      Login: 'Ada',
      Image: 'ada.png',
    });
    await button(page, 'Preview').click();
    await page.getByText('Hi, Ada').waitFor();
    await page.keyboard.press('Escape');

    await open('Worlds');
    await button(page, 'New world').click();
    await answer(page, 'Save', { Name: 'Mars' });
    await page.waitForURL(/worlds\/\d+/);
    const id = Number(page.url().split('/').at(-1));
    const { entity_type_uuid } = await backend.world.createEntityType({
      id,
      name: 'Rover',
      attributes: [{ name: 'wheels', datatype: 'INT', value: 6 }],
    });
    await backend.world.createEntity({ id, entity_type_uuid });
    await page.reload();
    await page.getByRole('button', { name: /^Inspect/ }).click();
    await page.getByRole('row', { name: 'wheels 6' }).waitFor();
    await expectAccessible(page);
    await page.keyboard.press('Escape');

    await open('Details');
    await fill(page, { Title: `${game} II` });
    await button(page, 'Save').click();
    await page.getByRole('navigation', { name: `Manage ${game} II` }).waitFor();
    await expectAccessible(page);
    expect(problems).toEqual([]);
    await button(page, 'Delete game').click();
    await answer(page, 'Delete for good');
    expect((await refusal(visitor(site).catalog.getGame({ game }))).status).toBe(404);
  });

  it('builds a wheel, which turns to the prize that a player wins', async () => {
    const { game, page, problems, open } = await manage();
    await open('Rewards');
    await button(page, 'New currency').click();
    await answer(page, 'Save', { Code: 'gems', Name: 'Gems' });
    await button(page, 'New reward').click();
    await answer(page, 'Save', { Name: 'A handful', Amount: 5 });

    await open('Wheels');
    await button(page, 'New wheel').click();
    const segment = (number) => page.getByRole('group', { name: `segment ${number}`, exact: true });
    await fill(page, { Name: 'Daily' });
    await fill(segment(1), { Weight: 0 });
    await fill(segment(3), { Weight: 0 });
    await select(segment(2), 'Reward', 'A handful');
    await fill(segment(2), { Colour: '#ffd700', Label: 'Jackpot' });
    await page
      .getByRole('img', { name: 'A wheel with No win, Jackpot, No win' })
      .locator('[fill="#ffd700"]')
      .waitFor();
    await expectAccessible(page);
    await button(page, 'Save wheel').click();
    await page.getByText('1 spin a day').waitFor();

    const player = await visit(site);
    await resume(player.page, site, ann, `/games/${game}`);
    await link(player.page, 'Spin and win').click();
    await button(player.page, 'Spin').click();
    await player.page.getByText('You won A handful!').waitFor();
    await player.page.getByText('Your next spin is').waitFor();
    const underPointer = await player.page
      .locator('[data-disc]')
      .evaluate(({ ownerSVGElement: svg }) => {
        const { x, y } = new DOMPoint(0, -60).matrixTransform(svg.getScreenCTM());
        return document.elementsFromPoint(x, y).map((element) => element.getAttribute('fill'));
      });
    expect(underPointer).toContain('#ffd700');
    await expectAccessible(player.page);

    await player.page.goto(`/manage/${game}/wheels`);
    await player.page.waitForURL(`/games/${game}`);
    expect([...problems, ...player.problems]).toEqual([]);
  });

  it("pays for an invitation and an affiliate's sale, and charts the sale", async () => {
    const { game, page, problems, open } = await manage();
    await dev.api.catalog.defineCurrency({ game, code: 'gems', name: 'Gems' });
    await open('Campaigns');
    await button(page, 'New campaign').click();
    await button(page.getByRole('group', { name: 'The newcomer gets' }), 'Add money').click();
    await answer(page, 'Save', { Name: 'Welcome', Amount: 30 });
    await open('Affiliates');
    await button(page, 'New affiliate').click();
    await answer(page, 'Add', { Username: dev.username });
    await button(page, 'New tier').click();
    await answer(page, 'Save', { Name: 'Gold', Share: 25 });
    await button(page, 'New rule').click();
    await answer(page, 'Save', { Name: 'Sales' });
    await expectAccessible(page);
    const [{ affiliate_code }] = (await dev.api.engagement.listAffiliates({ tenant_id: game }))
      .items;

    const player = await visit(site);
    await player.page.goto(`/invite/${game}?code=${affiliate_code}`);
    await submitSignIn(player.page, ann);
    await button(player.page, 'Use code').click();
    await link(player.page, dev.username).waitFor();
    await ann.api.leaderboard.postRun({ game, score: 1 });
    const terms = { published: true, onsale: true, prices: [{ currency: 'whole', price: 8 }] };
    const parent_id = (await dev.api.catalog.getGame({ game })).id;
    const { id } = await dev.api.catalog.createContent({
      name: 'Map',
      type: 'map',
      description: '',
      parent_id,
      ...terms,
    });
    await (
      await administrator(site)
    ).api.catalog.grant({ user_id: ann.id, currency: 'whole', amount: 8 });
    await ann.api.catalog.purchase({ id, currency: 'whole' });
    await eventually(async () =>
      expect((await dev.api.engagement.listOrders({ tenant_id: game })).items).toHaveLength(2),
    );

    await player.page.reload();
    await player.page.getByText('30 gems', { exact: true }).waitFor();
    await expectAccessible(player.page);
    await page.reload();
    await page.getByText('2 gems', { exact: true }).waitFor();
    await open('Insights');
    await page.getByText('8 whole', { exact: true }).waitFor();
    await page
      .getByRole('region', { name: 'Sales' })
      .locator('.recharts-bar-rectangle path')
      .waitFor();
    await expectAccessible(page);
    expect([...problems, ...player.problems]).toEqual([]);
  });
});
