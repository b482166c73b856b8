import { once } from 'node:events';
import { eventually, newGame, newUser, startTestPlatform } from '@playfield/testing';
import { WebSocket } from 'ws';
// eslint-disable-next-line @nx/enforce-module-boundaries -- a player's side of the game needs its rules
import { replay, TICKS_PER_SECOND } from '../../../../examples/browser-game/src/rules';
import { runExampleServer } from './example-server';

let site, server, game, ann, bob;

beforeAll(async () => {
  site = await startTestPlatform({
    PLAYFIELD_COMPACT: 'on',
    PLAYFIELD_SERVER_TIMEOUT_SECONDS: '9',
  });
  [ann, bob] = await Promise.all([newUser(site), newUser(site)]);
  game = (await newGame(ann, { max_players: 1 })).slug;
  server = await runExampleServer(site, ann, game);
});

afterAll(async () => {
  await server?.stop();
  await site?.stop();
});

async function connect() {
  const socket = new WebSocket(server.url);
  const closed = once(socket, 'close').then(([code, reason]) => ({ closed: `${reason}` || code }));
  await once(socket, 'open');
  const ask = (message) => {
    socket.send(typeof message === 'string' ? message : JSON.stringify(message));
    return Promise.race([once(socket, 'message').then(([data]) => JSON.parse(data)), closed]);
  };
  return { socket, ask, closed };
}

/** The game has one seat, so this also waits until the last player's has been given back. */
async function join(user) {
  const ticket = await eventually(() => user.api.session.start({ game }), 30_000);
  const player = await connect();
  const welcome = await player.ask({ type: 'join', ticket: ticket.token });
  expect(welcome).toEqual({ type: 'welcome', name: user.username });
  return { ...player, ticket };
}

describe('the example game server', () => {
  it.each([
    ['text that is no JSON', '{', 'That is not a message of this game.'],
    ['null', 'null', 'That is not a message of this game.'],
    ['a huge message', 'x'.repeat(100_000), 1009],
    ['a run with no ticket', { type: 'start' }, 'Show a ticket first.'],
    ['a made-up ticket', { type: 'join', ticket: 'pft_1' }, 'There is no such ticket.'],
  ])('hangs up on %s', async (_, message, closed) => {
    expect(await (await connect()).ask(message)).toEqual({ closed });
  });

  it('gives the seat back when a player leaves', async () => {
    (await join(ann)).socket.close();
    (await join(bob)).socket.close();
  });

  it('refuses a run that ends sooner than it can have been flown', async () => {
    const { ask } = await join(ann);
    await ask({ type: 'start' });

    expect(await ask({ type: 'finish', hops: [] })).toEqual({
      closed: 'That run was faster than the clock.',
    });
  });

  it('drops a player whose session has ended', async () => {
    const { ticket, closed } = await join(bob);
    await bob.api.session.end({ id: ticket.id });

    expect(await closed).toEqual({ closed: 'Your session has ended.' });
  });

  it('ranks its own count of a run that ends while the platform is down', async () => {
    const { ask } = await join(ann);
    const { seed } = await ask({ type: 'start' });
    const run = replay(seed, []);
    const flownAt = Date.now() + (run.tick / TICKS_PER_SECOND) * 1000;
    const platform = site.platform.supervisor.get('compact');
    await platform.stop();
    await eventually(() => expect(server.output()).toContain('Offline'));
    await eventually(() => expect(Date.now()).toBeGreaterThan(flownAt));

    const ranked = ask({ type: 'finish', hops: [], score: 1_000_000 });
    await platform.start();

    expect(await ranked).toEqual({ type: 'ranked', score: run.score, best: run.score, rank: 1 });
    await eventually(() => expect(server.output()).toMatch(/Offline[^]*Online/));
  });
});
