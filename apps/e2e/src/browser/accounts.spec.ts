import {
  eventually,
  newUser,
  refusal,
  sharedSite,
  TEST_PASSWORD,
  visitor,
} from '@playfield/testing';
import { TOTP } from 'otpauth';
import { button, describeInBrowser, signIn } from './portal';

const site = sharedSite();

/** Changes the stored sign-in as time or a revocation would. Other tabs hear of it; this one not. */
function alterSignIn(page, change) {
  return page.evaluate((fields) => {
    const stored = JSON.parse(localStorage['playfield.sign-in']);
    localStorage['playfield.sign-in'] = JSON.stringify({ ...stored, ...fields });
  }, change);
}

describeInBrowser('accounts in the portal', (visit) => {
  let ann;
  beforeAll(async () => (ann = await newUser(site)));

  it('says what is wrong at the field, and offers no demo player outside the demo', async () => {
    const { page } = await visit(site);
    await page.goto('/sign-up');
    await page.getByLabel('Username').fill(ann.username);
    await page.getByLabel('E-mail').fill(`other-${ann.email}`);
    await page.getByLabel('Password', { exact: true }).fill(TEST_PASSWORD);
    await page.keyboard.press('Enter');
    await page.locator('[autocomplete=username][aria-invalid=true]:focus').waitFor();

    await page.goto('/sign-in');
    await page.getByLabel('Username or e-mail').fill(ann.username);
    await page.getByLabel('Password', { exact: true }).fill('not the password');
    await page.keyboard.press('Enter');

    expect(await page.getByRole('alert').innerText()).toMatch(/password/i);
    expect(await page.getByText('Continue as').count()).toBe(0);
  });

  it('asks for a code where the account has a second factor', async () => {
    const user = await newUser(site);
    const { secret } = await user.api.auth.startTotp({ password: TEST_PASSWORD });
    const { recovery_codes } = await user.api.auth.confirmTotp({
      code: new TOTP({ secret }).generate(),
    });
    const { page } = await visit(site);
    await page.goto('/sign-in');
    await page.getByLabel('Username or e-mail').fill(user.username);
    await page.getByLabel('Password', { exact: true }).fill(TEST_PASSWORD);
    await page.keyboard.press('Enter');

    await page.getByLabel('Code').fill(recovery_codes[0]);
    await page.keyboard.press('Enter');

    expect(await button(page, `Account of ${user.username}`).innerText()).toContain(user.username);
  });

  it('keeps the user on their page over a reload, and signs out of every tab', async () => {
    const { context, page, problems } = await visit(site);
    await signIn(page, ann);
    const other = await context.newPage();
    await other.goto('/manage');
    await other.reload();
    await other.getByText('Your first game goes here').waitFor();

    const { refresh_token } = await page.evaluate(() =>
      JSON.parse(localStorage['playfield.sign-in']),
    );
    await button(page, `Account of ${ann.username}`).click();
    await page.getByRole('menuitem', { name: 'Sign out' }).click();

    await other.getByRole('heading', { name: 'Sign in' }).waitFor();
    expect(await refusal(visitor(site).auth.refresh({ refresh_token }))).toMatchObject({
      status: 401,
    });
    expect(problems).toEqual([]);
  });

  it('renews an expired token once for three tabs', async () => {
    const { context, page, problems } = await visit(site);
    await signIn(page, ann);
    await page.goto('/healthz');
    await alterSignIn(page, { renew_at: 1 });
    const held = [];
    await context.route('**/v1/auth/refresh', (route) => void held.push(route));

    const tabs = await Promise.all([1, 2, 3].map(() => context.newPage()));
    await Promise.all(tabs.map((tab) => tab.goto('/manage')));
    await Promise.all(tabs.map((tab) => tab.locator('[aria-busy=true]').waitFor()));
    await eventually(() => held[0].continue());
    await Promise.all(tabs.map((tab) => tab.getByText('Your first game goes here').waitFor()));

    expect(held).toHaveLength(1);
    expect(problems.filter((problem) => !problem.includes('favicon'))).toEqual([]);
  });

  it('renews a token that is refused, and signs out once that fails too', async () => {
    const { page } = await visit(site);
    await signIn(page, ann);

    await alterSignIn(page, { access_token: 'revoked' });
    await page.goto('/manage');
    await page.getByText('Your first game goes here').waitFor();

    await alterSignIn(page, { access_token: 'revoked', refresh_token: 'revoked' });
    await page.reload();
    await page.getByRole('heading', { name: 'Sign in' }).waitFor();
    expect(await page.evaluate(() => localStorage['playfield.sign-in'])).toBeUndefined();
  });
});
