import { join } from 'node:path';
import { createFirstAdmin, type ServiceName } from '@playfield/contracts';
import { freePort, Platform } from '@playfield/launcher';
import type { Environment, Settings } from '@playfield/service';
import { copyMigratedDatabase, prepareMigratedDatabase } from './migrated-database';
import { cleanEnvironment, removeScratch, scratchFolder } from './scratch';
import { TestStores } from './test-stores';

const SHARED = 'SHARED_TEST_PLATFORM';

/** What a test knows of a running platform. */
export interface Site {
  readonly url: string;
  readonly settings: Settings;
  readonly admin: { readonly login: string; readonly password: string };
}

export interface TestPlatform extends Site {
  /** For stopping, killing and adding processes. */
  readonly platform: Platform;
  stop(): Promise<void>;
}

/**
 * Starts the built platform on ports and in a folder of its own, for a test that disturbs it.
 * If services are named as `apart`, the others share one process, which starts sooner.
 */
export async function startTestPlatform(
  settings: Environment = {},
  apart?: readonly ServiceName[],
): Promise<TestPlatform> {
  const data = scratchFolder();
  await copyMigratedDatabase(data);
  const env = {
    ...cleanEnvironment(),
    PLAYFIELD_DATA: data,
    PLAYFIELD_PORT: String(await freePort()),
    PLAYFIELD_CHECK_REPLIES: 'on',
    PLAYFIELD_BCRYPT_COST: '4',
    ...(apart && { PLAYFIELD_COMPACT: 'on' }),
    ...settings,
  };
  const platform = new Platform({ env, apart, dist: join(process.cwd(), 'dist') });
  async function stop(): Promise<void> {
    await platform.stop();
    if (process.env['KEEP_TEST_DATA']) console.log(`The test's data and logs are in ${data}`);
    else removeScratch(data);
  }

  try {
    await platform.start();
    const admin = await platform.call(createFirstAdmin, {});
    if (!admin) throw new Error('A new platform already has its administrator.');
    const credentials = { login: admin.username, password: admin.password };
    return { url: platform.url, settings: platform.settings, admin: credentials, platform, stop };
  } catch (error) {
    // The folder stays, since the error points to a log in it.
    await platform.stop();
    throw error;
  }
}

/** Starts the platform that `sharedSite` gives to every test: separate processes, with S3. */
export async function shareTestPlatform(): Promise<{ stop(): Promise<void> }> {
  const template = await prepareMigratedDatabase();
  const stores = new TestStores();
  const s3 = await stores.s3();
  const running = await startTestPlatform({
    PLAYFIELD_RATE_LIMITS: 'off',
    PLAYFIELD_S3_ENDPOINT: s3.endpoint,
    PLAYFIELD_S3_ACCESS_KEY: s3.accessKey,
    PLAYFIELD_S3_SECRET_KEY: s3.secretKey,
  });
  const { url, settings, admin } = running;
  process.env[SHARED] = JSON.stringify({ url, settings, admin } satisfies Site);
  async function stop(): Promise<void> {
    await running.stop();
    await stores.stop();
    removeScratch(template);
  }
  return { stop };
}

/** The platform that all end-to-end tests use at once. Make your own users and games on it. */
export function sharedSite(): Site {
  const site = process.env[SHARED];
  if (!site) throw new Error('Only the tests in apps/e2e have a shared platform.');
  return JSON.parse(site) as Site;
}
