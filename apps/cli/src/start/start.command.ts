import { join } from 'node:path';
import { createFirstAdmin } from '@playfield/contracts';
import { Platform } from '@playfield/launcher';
import { mailFolderOf, releaseMemoryOnceIdle, type Settings } from '@playfield/service';
import { Command } from 'commander';
import { withDemoServer } from '../demo/demo';
import { openDemo } from '../demo/open-demo';
import { withExample } from '../example';
import { startEnvironment, type StartFlags, unknownVariables } from './start-settings';

const EXAMPLES = join(__dirname, 'examples');

export function startCommand(): Command {
  const command = new Command('start')
    .description('Run the platform: its stores, its services and its gateway.')
    .option('--port <port>', 'the port to listen on (default: 8080)')
    .option('--host <host>', 'the address to listen on (default: 127.0.0.1)')
    .option('--data <folder>', 'where data, logs and secrets are kept (default: .playfield)')
    .option('--demo', 'create demo accounts, and publish a game with its server')
    .option('--force-demo', 'allow --demo on an address that others can reach')
    .option('--compact', 'run the gateway and all services in one process')
    .addHelpText('after', '\nEvery flag is also a variable, such as PLAYFIELD_PORT.')
    .action(start);
  return withExample(command, 'start --demo --port 8081');
}

async function start(flags: StartFlags): Promise<void> {
  const env = startEnvironment(flags, process.env);
  for (const name of unknownVariables(env))
    console.warn(`${name} is not a setting, and is ignored.`);
  // Once the terminal is gone, so is the use of printing; stopping in order still matters.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

  // npm passes Ctrl-C on as well, so a second signal is no reason to hurry.
  const interrupted = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  const platform = new Platform({
    env: withDemoServer(env, EXAMPLES),
    dist: __dirname,
    onProgress: progress,
    onNotice: console.warn,
  });
  try {
    await Promise.race([open(platform), interrupted]);
    releaseMemoryOnceIdle();
    await interrupted;
    progress('Stopping');
  } finally {
    await platform.stop();
  }
  process.exit(0);
}

async function open(platform: Platform): Promise<void> {
  await platform.start();
  const admin = await platform.call(createFirstAdmin, {});
  if (admin) {
    console.log(`\nThe administrator is "${admin.username}", with the password: ${admin.password}`);
    console.log('Keep it: it is not shown again.');
  }
  if (platform.settings.demo) {
    progress('Publishing the demo game');
    console.log(`\n${await openDemo(platform, EXAMPLES)}`);
  }
  console.log(`
Playfield is ready at ${platform.url}

  API reference  ${platform.url}/docs
  Data           ${platform.data.root}
  Logs           ${join(platform.data.root, 'logs')}
  Mail           ${mailGoesTo(platform.settings)}

Press Ctrl-C to stop.`);
}

function mailGoesTo(settings: Settings): string {
  return settings.smtpUrl
    ? `sent through ${new URL(settings.smtpUrl).host}`
    : `${mailFolderOf(settings)} (set PLAYFIELD_SMTP_URL to send it)`;
}

function progress(message: string): void {
  console.log(`${message}…`);
}
