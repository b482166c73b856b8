import {
  eventually,
  newBackend,
  newGame,
  newServer,
  newUser,
  sharedSite,
  uniqueName,
} from '@playfield/testing';
import { openLive } from './live-socket';

const site = sharedSite();
const opened = [];
let author, game, backend, boards, at;

beforeAll(async () => {
  author = await newUser(site);
  ({ slug: game } = await newGame(author));
  backend = await newBackend(site, author, game);
  boards = backend.api.leaderboard;
});

beforeEach(async () => {
  at = { game, board: uniqueName('live') };
  const entries = ['ann', 'bob', 'cat', 'dan'].map((user_id, n) => ({ user_id, score: 4 - n }));
  await boards.importEntries({ ...at, entries });
});

afterAll(() => opened.forEach(({ socket }) => socket.terminate()));

async function open(query?) {
  opened.push(await openLive(site, at, query));
  return opened.at(-1);
}

const entries = (...ids) => ids.map((user_id) => ({ user_id }));

it('sends a page at once, and then far fewer updates than there are scores', async () => {
  const live = await open('?limit=2');
  await live.shows({ type: 'page', total_entries: 4, entries: entries('ann', 'bob') });

  const startedAt = Date.now();
  for (let score = 5; score <= 100; score++)
    await boards.submitScore({ ...at, user_id: 'dan', score });
  await live.shows({ entries: [{ user_id: 'dan', score: 100 }, { user_id: 'ann' }] });

  expect(live.messages.length).toBeLessThanOrEqual(2 + (Date.now() - startedAt) / 250);
});

it('follows the client to another page, and watches players who are not on it', async () => {
  const live = await open();

  live.send({ type: 'page', offset: 1, limit: 1 });
  live.send({ type: 'watch', user_ids: ['dan', 'eve'] });
  await live.shows({ entries: entries('bob'), watched: [{ user_id: 'dan', rank: 4 }] });

  await boards.submitScore({ ...at, user_id: 'eve', score: 9 });
  await live.shows({
    entries: entries('ann'),
    watched: [
      { user_id: 'eve', rank: 1 },
      { user_id: 'dan', rank: 5 },
    ],
  });

  live.send({ type: 'page', around: 'bob', limit: 3 });
  await live.shows({ entries: entries('ann', 'bob', 'cat') });
});

it('names what is wrong with a message, and goes on', async () => {
  const live = await open();

  live.socket.send('{');
  await live.shows({ type: 'error', error: expect.stringMatching(/not valid JSON/) });
  live.send({ type: 'dance' });
  await live.shows({ error: 'type must be page or watch.' });
  live.send({ type: 'page', window_key: '1999-01' });
  await live.shows({ code: 'NOT_FOUND' });

  await boards.removeEntry({ ...at, user_id: 'ann' });
  await live.shows({ total_entries: 3 });
});

it('lets in only those who may read the board, for as long as they may', async () => {
  const server = await newServer(site, author, game);
  const [visitor, trusted] = [await open(), await open(`?access_token=${server.token}`)];

  await boards.updateBoard({ ...at, visibility: 'private' });
  expect(await visitor.closed).toBe(4401);
  await expect(open()).rejects.toThrow(/401/);
  await boards.submitScore({ ...at, user_id: 'eve', score: 9 });
  await trusted.shows({ total_entries: 5 });

  await author.api.server.remove({ id: server.id });
  expect(await trusted.closed).toBe(4401);
});

it('closes when its API key is revoked', async () => {
  const { id, key } = await author.api.auth.createApiKey({ game, name: 'overlay' });
  const live = await open(`?access_token=${key}`);

  await author.api.auth.revokeApiKey({ game, id });

  expect(await live.closed).toBe(4401);
});

it('closes when the board is deleted, and is no plain route', async () => {
  const live = await open();

  expect((await fetch(`${site.url}/v1/leaderboards/${game}/${at.board}/ws`)).status).toBe(400);
  await boards.deleteBoard(at);

  expect(await live.closed).toBe(4404);
});

it('closes on a client that floods it', async () => {
  const live = await open();

  for (let offset = 0; offset < 200; offset++) live.send({ type: 'page', offset });

  expect(await live.closed).toBe(4429);
});

it('drops a reader that cannot keep up, and goes on serving the others', async () => {
  const metadata = { filler: 'x'.repeat(490) };
  for (const half of ['a', 'b']) {
    const bulky = Array.from({ length: 500 }, (_, n) => ({
      user_id: half + n,
      score: 0,
      metadata,
    }));
    await boards.importEntries({ ...at, entries: bulky });
  }
  const [slow, quick] = [await open('?limit=1000'), await open('?limit=1')];
  slow.socket.on('error', () => undefined).pause();

  let score = 10;
  await eventually(async () => {
    await boards.submitScore({ ...at, user_id: 'ann', score: ++score });
    // It reads nothing, so it learns that it was dropped only by writing.
    slow.send({ type: 'page', limit: 1000 });
    expect(slow.socket.readyState).not.toBe(slow.socket.OPEN);
  }, 25_000);

  await quick.shows({ entries: [{ score }] });
});
