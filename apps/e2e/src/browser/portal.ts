import {
  eventually,
  launchBrowser,
  newVisit,
  skipsBrowserTests,
  TEST_PASSWORD,
  visitor,
} from '@playfield/testing';

/** A `describe` whose tests can open visits, which are closed after each of them. */
export function describeInBrowser(title, tests) {
  (skipsBrowserTests() ? describe.skip : describe)(title, () => {
    let browser;
    beforeAll(async () => (browser = await launchBrowser()));
    afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
    afterAll(() => browser?.close());
    tests((site, options) => newVisit(browser, site, options));
  });
}

export function button(scope, name) {
  return scope.getByRole('button', { name, exact: true });
}

export function link(scope, name) {
  return scope.getByRole('link', { name, exact: true });
}

/** Fills inputs by their labels. */
export async function fill(scope, fields) {
  for (const [label, value] of Object.entries(fields))
    await scope.getByLabel(label, { exact: true }).fill(String(value));
}

/** Fills the open dialog, presses one of its buttons, and waits until it has gone. */
export async function answer(page, action, fields = {}) {
  const dialog = page.getByRole('dialog');
  await fill(dialog, fields);
  const pressed = await button(dialog, action).elementHandle();
  await pressed.click();
  await pressed.waitForElementState('hidden');
}

/** Picks from the menu of a row or a card. */
export async function act(page, name, action) {
  await button(page, `Actions on ${name}`).click();
  await page.getByRole('menuitem', { name: action, exact: true }).click();
}

export async function select(scope, label, option) {
  await scope.getByRole('combobox', { name: label, exact: true }).click();
  await (scope.page?.() ?? scope).getByRole('option', { name: option, exact: true }).click();
}

export async function signIn(page, user) {
  await page.goto('/sign-in');
  await submitSignIn(page, user);
}

/** Opens a page as a user who signed in earlier, which spares the form and the front page. */
export async function resume(page, site, { username: login }, path) {
  const tokens = await visitor(site).auth.login({ login, password: TEST_PASSWORD });
  const stored = JSON.stringify({ ...tokens, renew_at: Date.now() + 600_000 });
  await page.addInitScript(
    (value) => top === self && (localStorage['playfield.sign-in'] ??= value),
    stored,
  );
  await page.goto(path);
}

export async function submitSignIn(page, { username, password = TEST_PASSWORD }) {
  await page.getByLabel('Username or e-mail').fill(username);
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.keyboard.press('Enter');
  await button(page, `Account of ${username}`).waitFor();
}

/** Presses Play, and gives the game's frame once its page has loaded. */
export async function pressPlay(page) {
  await button(page, 'Play').click();
  await page.waitForFunction(() => document.activeElement.tagName === 'IFRAME');
  const frame = await (await page.waitForSelector('iframe')).contentFrame();
  await frame.waitForURL(/\/games\//);
  return frame;
}

/** Flies the example game with no hops, which catches the first stars, and gives the score. */
export async function flyOnce(frame, launch) {
  await button(frame, 'Tap or press Space').waitFor();
  await launch();
  const title = frame.getByRole('heading', { name: /^\d+ points$/ });
  return parseInt(await title.textContent());
}

export function expectScores(page, rows) {
  const shown = page.getByRole('region', { name: 'Top scores' }).getByRole('listitem');
  return eventually(async () => {
    const texts = await shown.allInnerTexts();
    expect(texts.map((text) => text.replace(/\s+/g, ' '))).toEqual(rows);
  });
}
