import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { freePort } from '@playfield/launcher';
import { eventually } from '@playfield/testing';

export const EXAMPLE_ZIP = 'dist/examples/browser-game.zip';

/** Registers and runs the example server, as examples/README.md tells a developer to. */
export async function runExampleServer(site, author, game, fields = {}) {
  const port = await freePort();
  const { id, token } = await author.api.server.register({
    game,
    socket_host: '127.0.0.1',
    socket_port: port,
    ...fields,
  });
  const child = spawn(process.execPath, ['dist/examples/game-server.js'], {
    env: { PLAYFIELD_URL: site.url, SERVER_TOKEN: token, PORT: String(port) },
  });
  const exited = once(child, 'exit');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  await eventually(() => expect(output).toContain('Online'));
  return {
    id,
    url: `ws://127.0.0.1:${port}`,
    output: () => output,
    stop: () => (child.kill(), exited),
  };
}
