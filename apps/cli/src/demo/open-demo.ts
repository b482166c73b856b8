import { DEMO_ACCOUNTS } from '@playfield/contracts';
import type { Platform } from '@playfield/launcher';
import { PlayfieldError } from '@playfield/sdk';
import { Demo } from './demo';

/** Starts the demo, and gives what to tell the newcomer. */
export async function openDemo(platform: Platform, examples: string): Promise<string> {
  try {
    const demo = new Demo(platform, examples);
    const slug = await demo.publish();
    await demo.addSamples(slug);
    const page = `${platform.url}/games/${slug}`;
    if (!platform.settings.serverCommands?.[slug])
      return `The demo at ${page} has no server, since another game has its usual address.\nFor a fresh demo, start with another --data.`;
    const signIns = DEMO_ACCOUNTS.map(
      (account) =>
        `  ${('email' in account ? account.email : account.username).padEnd(17)}${account.password}`,
    );
    return `Play the demo at ${page} and sign in as any of:\n\n${signIns.join('\n')}`;
  } catch (error) {
    // Someone may have changed or banned the demo's developer. The platform is still of use.
    if (!(error instanceof PlayfieldError)) throw error;
    return `The demo game is not running, since its developer was refused: ${error.message}\nFor a fresh demo, start with another --data.`;
  }
}
