import { actor, sharedSite, TEST_PASSWORD, uniqueName, visitor } from '@playfield/testing';
import { EXAMPLE_ZIP, runExampleServer } from './example-server';
import { button, describeInBrowser, expectScores, flyOnce, pressPlay } from './portal';

const site = sharedSite();

describeInBrowser('the main job in a browser', (visit) => {
  let server;
  afterAll(() => server?.stop());

  it('takes a newcomer from signing up to a ranked run of the game that they published', async () => {
    const { page, problems } = await visit(site, { reducedMotion: 'no-preference' });
    const [username, game] = [uniqueName('ada'), uniqueName('orbit')];

    await page.goto('/');
    await page.getByRole('link', { name: 'Publish a game' }).click();
    await page.getByRole('link', { name: 'Create an account' }).click();
    await page.getByLabel('Username', { exact: true }).fill(username);
    await page.getByLabel('E-mail', { exact: true }).fill(`${username}@example.com`);
    await page.getByLabel('Password', { exact: true }).fill(TEST_PASSWORD);
    await button(page, 'Create account').click();

    await page.getByLabel('Name', { exact: true }).fill(game);
    await button(page, 'Create game').click();
    await page.getByLabel('Zip of the game').setInputFiles(EXAMPLE_ZIP);
    await page.getByText('Version 1 is live.').waitFor();

    const signIn = await visitor(site).auth.login({ login: username, password: TEST_PASSWORD });
    server = await runExampleServer(site, actor(site, signIn.access_token), game);

    await page.getByRole('link', { name: 'Play it' }).click();
    await page.getByText('No scores yet').waitFor();
    const frame = await pressPlay(page);
    await frame.getByText(`Flying as ${username}`).waitFor();
    const score = await flyOnce(frame, () => page.keyboard.press('Space'));

    expect(score).toBeGreaterThanOrEqual(30);
    await frame.getByText(`Your best is ${score}, at rank 1.`).waitFor();
    await expectScores(page, [`1 ${username} You ${score}`]);
    expect(problems).toEqual([]);
  });

  it('shows the API reference with nothing from outside', async () => {
    const { page, problems } = await visit(site);

    await page.goto('/docs');
    await page.getByPlaceholder('Filter by tag').fill('session');
    await page.getByText('Admit the holder of a ticket').click();
    await page.getByText('Request body').waitFor();

    expect(problems).toEqual([]);
  });
});
