import AxeBuilder from '@axe-core/playwright';

/** Waits until the page has its heading and nothing is loading or fading. */
export async function settle(page) {
  await page.waitForFunction(
    () =>
      document.querySelector('h1') &&
      !document.querySelector('[aria-busy=true], [data-loading]') &&
      document
        .getAnimations()
        .every(
          ({ playState, effect }) =>
            playState !== 'running' || effect.getTiming().iterations === Infinity,
        ),
  );
}

/** Fails on a serious or critical axe finding, and on a page that is wider than its window. */
export async function expectAccessible(page) {
  await settle(page);
  // Loading axe takes about as long as running it, so a document gets it once.
  const axeSource = (await page.evaluate(() => 'axe' in window)) ? ';' : undefined;
  const { violations } = await new AxeBuilder({ page, axeSource })
    .setLegacyMode()
    .options({ iframes: false, resultTypes: ['violations'] })
    .analyze();
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    );
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect({ at: page.url(), findings, overflow: Math.max(overflow, 0) }).toEqual({
    at: page.url(),
    findings: [],
    overflow: 0,
  });
}
