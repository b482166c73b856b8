import { existsSync, readFileSync } from 'node:fs';
import { newBackend, newGame, newUser, sharedSite } from '@playfield/testing';
import { podiumClient } from './podium-client';

const RECORDING = '../shared/samples/podium/recorded.json';
const withRecording = existsSync(RECORDING) ? it : it.skip;

/** Where Podium's versions differ or are wrong, the status that we give instead of its own. */
const OUR_STATUS = {
  41: 400,
  42: 400,
  43: 404,
  45: 400,
  127: 400,
  144: 400,
  157: 400,
  158: 400,
  159: 400,
};

function expectation(recorded) {
  if (recorded === '<number>') return expect.any(Number);
  const ahead = /^<now\+(\d+)>$/.exec(recorded);
  if (ahead) return expect.closeTo(Date.now() / 1000 + Number(ahead[1]), -2.3);
  if (Array.isArray(recorded)) return recorded.map(expectation);
  if (typeof recorded !== 'object' || recorded === null) return recorded;
  return Object.fromEntries(
    Object.entries(recorded).map(([key, value]) => [key, expectation(value)]),
  );
}

withRecording('answers a recorded conversation as Podium did', async () => {
  const site = sharedSite();
  const author = await newUser(site);
  const { slug: game } = await newGame(author);
  const backend = await newBackend(site, author, game);
  const podium = podiumClient(site, backend.token);
  const { steps } = JSON.parse(readFileSync(RECORDING, 'utf8').replaceAll('BOARD', 'arena'));
  expect(steps.filter(({ binding }) => binding).length).toBeGreaterThan(100);

  for (const {
    n,
    method,
    path,
    body,
    rawBody,
    status,
    response,
    binding,
    boardExpiresAt,
  } of steps) {
    const answer = await podium(method, path, rawBody ?? body);

    expect({ n, ...answer }).toMatchObject(
      binding ? { n, status, body: expectation(response) } : { n, status: OUR_STATUS[n] ?? status },
    );
    if (boardExpiresAt) {
      const { expires_at } = await backend.api.leaderboard.getBoard({
        game,
        board: path.split('/')[2],
      });
      expect([n, new Date(expires_at).toISOString()]).toEqual([n, boardExpiresAt]);
    }
  }
});
