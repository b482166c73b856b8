import { readFile } from 'node:fs/promises';
import {
  administrator,
  mailedToken,
  newUser,
  sharedSite,
  TEST_PASSWORD,
  uniqueName,
} from '@playfield/testing';
import { TOTP } from 'otpauth';
import { expectAccessible } from './audit';
import { act, answer, button, describeInBrowser, fill, link, signIn } from './portal';

const site = sharedSite();
const PHONE_AT_NIGHT = {
  viewport: { width: 375, height: 740 },
  colorScheme: 'dark',
};

describeInBrowser('a player on a phone, in the dark theme', (visit) => {
  let ann, bob, maker, hat;
  beforeAll(async () => {
    [ann, bob, maker] = await Promise.all([1, 2, 3].map(() => newUser(site)));
    const terms = { published: true, onsale: true, prices: [{ currency: 'whole', price: 4.5 }] };
    hat = await maker.api.catalog.createContent({
      name: uniqueName('hat'),
      type: 'hat',
      description: 'Felt',
      ...terms,
    });
    await (
      await administrator(site)
    ).api.catalog.grant({ user_id: ann.id, currency: 'whole', amount: 10 });
  });

  it('buys a hat, wears it, and trades it to a new friend', async () => {
    const { page, problems } = await visit(site, PHONE_AT_NIGHT);
    await signIn(page, ann);
    await expectAccessible(page);

    await page.goto('/store?q=qqqq');
    await page.getByLabel('Search the store').fill(hat.name);
    await page.waitForURL(/q=hat/);
    await expectAccessible(page);
    await link(page, hat.name).click();
    await button(page, 'Buy now').click();
    await answer(page, 'Pay');
    await fill(page, { 'Your comment': '<b>Fits</b>' });
    await button(page, 'Post comment').click();
    await page.getByRole('paragraph').getByText('<b>Fits</b>').waitFor();
    await expectAccessible(page);

    await link(page, 'You own this').click();
    await link(page, hat.name).waitFor();
    await link(page, 'Wallet').click();
    await page.getByText('Balance 5.50').waitFor();
    await expectAccessible(page);

    await link(page, 'Characters').click();
    await link(page, 'New character').click();
    await fill(page, { Name: 'Nova' });
    await button(page, hat.name).click();
    await expectAccessible(page);
    await button(page, 'Save character').click();
    await link(page, 'Nova').waitFor();
    expect((await ann.api.player.listCharacters({})).items[0].worn).toMatchObject([
      { content_id: hat.id },
    ]);

    await bob.api.player.befriend({ user_id: ann.id });
    await page.getByRole('link', { name: /^Inbox, \d+ unread/ }).click();
    await page
      .getByRole('listitem')
      .filter({ hasText: 'wants to be your friend' })
      .getByRole('link', { name: 'View' })
      .click();
    await button(page, 'Accept').click();
    await act(page, bob.username, 'Offer a trade');
    await page.getByRole('group', { name: 'You give' }).getByRole('checkbox').check();
    await expectAccessible(page);
    await answer(page, 'Send offer');
    await link(page, 'Trades').click();
    await page.getByText('Pending').waitFor();

    await bob.api.catalog.acceptTrade({ id: (await bob.api.catalog.listTrades({})).items[0].id });
    await page.getByText('Accepted').waitFor();
    await expectAccessible(page);

    await page.goto('/teams');
    await button(page, 'Found a team').click();
    await answer(page, 'Found team', { Name: uniqueName('Owls'), Tag: ann.id.slice(0, 5) });
    await button(page, 'Invite').click();
    await answer(page, 'Send invitation', { Username: bob.username });
    await expectAccessible(page);
    await page.goto(`/users/${maker.username}`);
    await page.getByRole('region', { name: 'In the store' }).getByText(hat.name).waitFor();
    expect(await page.getByText('Authored games').count()).toBe(0);
    await expectAccessible(page);
    expect(problems).toEqual([]);
  });

  it('resets a password by mail, adds a second factor, exports the data and erases the account', async () => {
    const { page, problems } = await visit(site, PHONE_AT_NIGHT);
    await page.goto('/sign-in');
    await link(page, 'Forgot your password?').click();
    await fill(page, { 'E-mail': ann.email });
    await button(page, 'Send link').click();
    await page.goto(
      `/account/reset-password#token=${await mailedToken(site, ann.email, 'reset-password')}`,
    );
    const password = `${TEST_PASSWORD} staple`;
    await fill(page, { 'New password': password });
    await expectAccessible(page);
    await button(page, 'Save password').click();
    await page.getByText('Your password is changed.').waitFor();
    await signIn(page, { ...ann, password });

    await page.goto('/settings/security');
    await button(page, 'Turn on').click();
    await answer(page, 'Next', { 'Current password': password });
    const secret = await page.getByLabel('Or type this secret').inputValue();
    await expectAccessible(page);
    await answer(page, 'Confirm', {
      'The code that the app shows': new TOTP({ secret }).generate(),
    });
    const [Code] = (await page.getByLabel('Each signs you in once').inputValue()).split('\n');
    await answer(page, 'Done');

    await link(page, 'Sign-ins').click();
    await page.getByText('This browser').waitFor();
    await link(page, 'Your data').click();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(page, 'Download').click(),
    ]);
    expect(await readFile(await download.path(), 'utf8')).toContain(ann.email);
    expect(problems).toEqual([]);

    await button(page, 'Erase').click();
    await answer(page, 'Erase for good', { 'Current password': password, Code });
    await link(page.getByRole('banner'), 'Sign in').waitFor();
    await expect(bob.api.auth.lookUpUser({ username: ann.username })).rejects.toMatchObject({
      status: 404,
    });
  });
});
