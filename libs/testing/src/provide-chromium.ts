import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { findProgram } from '@playfield/launcher';

/** The headless shell is Chromium without the browser's own windows, which take much of a test's time. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];
const INSTALL_TIMEOUT_MS = 300_000;

/** Leaves a Chromium that runs in `CHROMIUM_PATH`, installing one if it can, or says why not. */
export async function provideChromium(): Promise<void> {
  const given = process.env['CHROMIUM_PATH'];
  if (given && !runs(given)) {
    throw new Error(`CHROMIUM_PATH is ${given}, which does not run. Correct it, or unset it.`);
  }
  const path = given || (await find()) || (await installWithApt()) || (await download());
  if (path) {
    process.env['CHROMIUM_PATH'] = path;
    return;
  }
  const outcome = process.env['CI'] === 'true' ? 'will fail' : 'are skipped';
  console.warn(
    `\nThe browser tests ${outcome}: Chromium was not found and could not be installed. Install it, or set CHROMIUM_PATH.`,
  );
}

async function find(): Promise<string | undefined> {
  const installed = NAMES.map((name) => findProgram(name)).find(runs);
  return installed ?? [(await import('playwright-core')).chromium.executablePath()].find(runs);
}

async function installWithApt(): Promise<string | undefined> {
  const apt = findProgram('apt-get');
  if (!apt || process.getuid?.() !== 0) return undefined;
  console.log('\nInstalling Chromium with apt…');
  install(apt, ['update', '-qq']);
  for (const name of NAMES.slice(0, 2)) {
    install(apt, ['install', '-qq', '--yes', '--no-install-recommends', name]);
    const path = await find();
    if (path) return path;
  }
  return undefined;
}

function download(): Promise<string | undefined> {
  console.log("\nDownloading Playwright's Chromium…");
  const playwright = join(process.cwd(), 'node_modules/playwright-core/cli.js');
  install(process.execPath, [playwright, 'install', '--no-shell', 'chromium']);
  return find();
}

function install(command: string, args: string[]): void {
  spawnSync(command, args, {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    stdio: ['ignore', 'ignore', 'inherit'],
    timeout: INSTALL_TIMEOUT_MS,
  });
}

/** Ubuntu's package is a stub without snapd, and a download can lack its system libraries. */
function runs(path: string | undefined): boolean {
  return path !== undefined && spawnSync(path, ['--version'], { timeout: 60_000 }).status === 0;
}
