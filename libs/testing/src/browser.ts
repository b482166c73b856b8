import type { Browser, BrowserContext, BrowserContextOptions, Page } from 'playwright-core';
import type { Site } from './test-platform';

/** Leads to this machine too, but is no loopback name, and so has no origins for games. */
export const PLAIN_HOST = 'portal.test';

const LOCAL_HOST = /^(127\.0\.0\.1|portal\.test|(.+\.)?localhost)?$/;
const NO_OUTSIDE = `MAP ${PLAIN_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost, EXCLUDE *.localhost`;
/** In place of Playwright's list, which turns off the storage that users' browsers give to frames. */
const DISABLED_FEATURES = 'DialMediaRouteProvider,MediaRouter,OptimizationHints,Translate';
const TIMEOUT_MS = 60_000;

/** One person's browser profile, and what has gone wrong in its tabs. */
export interface Visit {
  readonly context: BrowserContext;
  readonly page: Page;
  /** Console errors, uncaught exceptions and requests to other machines. */
  readonly problems: string[];
}

/** Without Chromium the browser tests are skipped, except in CI, where they must not go unseen. */
export function skipsBrowserTests(): boolean {
  return !process.env['CHROMIUM_PATH'] && process.env['CI'] !== 'true';
}

/** Starts a Chromium that can reach this machine and nothing else. */
export async function launchBrowser(): Promise<Browser> {
  const executablePath = process.env['CHROMIUM_PATH'];
  if (!executablePath) throw new Error('There is no Chromium. Install it, or set CHROMIUM_PATH.');
  // Loaded here, since it takes a second and most tests have no use for it.
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath,
    args: [
      `--host-resolver-rules=${NO_OUTSIDE}`,
      '--no-proxy-server',
      '--disable-quic',
      // Drawing in plain software is far cheaper than through an emulated graphics card.
      '--disable-gpu',
      `--disable-features=${DISABLED_FEATURES}`,
    ],
  });
}

export async function newVisit(
  browser: Browser,
  { url }: Pick<Site, 'url'>,
  options: BrowserContextOptions = {},
): Promise<Visit> {
  const context = await browser.newContext({
    baseURL: url,
    locale: 'en-US',
    reducedMotion: 'reduce',
    ...options,
  });
  context.setDefaultTimeout(TIMEOUT_MS);
  const problems: string[] = [];
  context.on('weberror', (error) => problems.push(error.error().message));
  context.on('console', (message) => {
    if (message.type() === 'error') problems.push(`${message.text()} (${message.location().url})`);
  });
  context.on('request', (request) => {
    if (!LOCAL_HOST.test(new URL(request.url()).hostname))
      problems.push(`An outside request to ${request.url()}`);
  });
  return { context, page: await context.newPage(), problems };
}
