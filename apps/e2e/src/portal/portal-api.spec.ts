import {
  administrator,
  eventually,
  newBackend,
  newUser,
  refusal,
  sharedSite,
  TEST_PASSWORD,
  uniqueName,
  zipOf,
} from '@playfield/testing';
import { picture } from '../files/files';

const site = sharedSite();
const ISO = expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/);
const PLAIN_TIME = expect.stringMatching(/^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/);
const NOT_FOUND = [404, { status: 'not-found', message: 'Not found' }];
const SUCCESS = { status: 'success' };
let admin, dev, ann, zip;

beforeAll(async () => {
  [admin, dev, ann] = await Promise.all([administrator(site), newUser(site), newUser(site)]);
  zip = await zipOf({ 'index.html': '<h1>Play</h1>' });
});

async function call(request, by, body) {
  const [method, path] = request.split(' ');
  const isForm = body instanceof FormData;
  const answer = await fetch(`${site.url}/api/v1${path}`, {
    method,
    headers: {
      ...(!isForm && { 'content-type': 'application/json' }),
      ...(by && { authorization: `Bearer ${by.token}` }),
    },
    body: isForm ? body : JSON.stringify(body),
  });
  const isJson = answer.headers.get('content-type')?.startsWith('application/json');
  return [answer.status, await (isJson ? answer.json() : answer.text())];
}

function upload(slug, parts) {
  const form = new FormData();
  for (const [name, value] of Object.entries(parts))
    form.append(name, Buffer.isBuffer(value) ? new File([value], `${name}.bin`) : value);
  return call(`POST /games/${slug}/upload`, undefined, form);
}

async function newGame({ title = uniqueName('Game '), playable = true } = {}) {
  const [, { slug }] = await call('POST /games', dev, { title, description: 'To play' });
  if (playable) await upload(slug, { token: dev.token, zipfile: zip });
  return { slug, title, description: 'To play' };
}

function invalid(violations) {
  const entries = Object.entries(violations).map(([field, message]) => [field, { message }]);
  const message = 'Request body is not valid.';
  return [400, { status: 'invalid', message, violations: Object.fromEntries(entries) }];
}

async function everyone(path) {
  const [, { totalElements, content }] = await call(`GET ${path}`, admin);
  for (let page = 1; content.length < totalElements; page++)
    content.push(...(await call(`GET ${path}?page=${page}`, admin))[1].content);
  return content;
}

describe('accounts', () => {
  it('signs up, in and out, with a token that lasts a day', async () => {
    const account = { username: uniqueName('test'), password: 'asdf1' };
    const withToken = { ...SUCCESS, token: expect.any(String) };
    expect(await call('POST /auth/signup', null, account)).toEqual([201, withToken]);
    expect(await call('POST /auth/signup', null, account)).toEqual([
      400,
      { status: 'invalid', message: 'Username already exists' },
    ]);
    expect(await call('POST /auth/signin', null, { ...account, password: 'other' })).toEqual([
      401,
      { status: 'invalid', message: 'Wrong username or password' },
    ]);

    const [status, session] = await call('POST /auth/signin', null, account);
    expect([status, session]).toEqual([200, withToken]);
    const { exp, iat } = JSON.parse(Buffer.from(session.token.split('.')[1], 'base64url'));
    expect(exp - iat).toBe(86_400);

    expect(await call('POST /auth/signout', session)).toEqual([200, SUCCESS]);
    await eventually(async () =>
      expect(await call('POST /auth/signout', session)).toEqual([
        401,
        { status: 'unauthenticated', message: 'Invalid token' },
      ]),
    );
    expect(await call('POST /auth/signout')).toEqual([
      401,
      { status: 'unauthenticated', message: 'Missing token' },
    ]);
  });

  it('signs in with a password that is too long for signing up', async () => {
    const account = { username: ann.username, password: TEST_PASSWORD };
    expect((await call('POST /auth/signin', null, account))[0]).toBe(200);
  });

  it.each([
    [{}, { username: 'required', password: 'required' }],
    [
      { username: 'abc', password: 'abcd' },
      {
        username: 'must be at least 4 characters long',
        password: 'must be at least 5 characters long',
      },
    ],
    [
      { username: 'a'.repeat(61), password: 'a'.repeat(11) },
      {
        username: 'must be at most 60 characters long',
        password: 'must be at most 10 characters long',
      },
    ],
    [{ username: 1234, password: 'asdf1234' }, { username: 'must be a string' }],
    [
      { username: 'two words', password: 'asdf1234' },
      { username: 'may hold only letters, digits, _ . and -' },
    ],
  ])('names the violations of %j', async (body, violations) => {
    expect(await call('POST /auth/signup', null, body)).toEqual(invalid(violations));
  });

  it.each([
    'GET /',
    'GET /nothing',
    'POST /nothing',
    'GET /games/no-such-game',
    'GET /users/no-one-at-all',
  ])('does not find %s', async (request) => expect(await call(request, ann)).toEqual(NOT_FOUND));
});

describe('administrators', () => {
  it.each(['GET /admins', 'GET /users', 'POST /users', 'PUT /users/1', 'DELETE /users/1/block'])(
    'alone may %s',
    async (request) => {
      expect(await call(request, ann)).toEqual([
        403,
        { status: 'forbidden', message: 'You are not the administrator' },
      ]);
    },
  );

  it('create, list, change, block, unblock and delete a user', async () => {
    const account = { username: uniqueName('made'), password: 'asdf1234' };
    const taken = [400, { status: 'invalid', message: 'Username already exists' }];
    const named = (username) => [201, { ...SUCCESS, username }];
    expect(await call('POST /users', admin, account)).toEqual(named(account.username));
    expect(await call('POST /users', admin, account)).toEqual(taken);

    const [users, admins] = [await everyone('/users'), await everyone('/admins')];
    const { id, ...listed } = users.find(({ username }) => username === account.username);
    expect(listed).toEqual({
      username: account.username,
      last_login_at: '',
      created_at: PLAIN_TIME,
      updated_at: PLAIN_TIME,
      blocked: false,
    });
    const isAdmin = ({ username }) => username === admin.username;
    expect([users.some(isAdmin), admins.find(isAdmin).last_login_at]).toEqual([false, PLAIN_TIME]);

    const username = uniqueName('renamed');
    const put = (body) => call(`PUT /users/${id}`, admin, body);
    expect(await put({ username: ann.username })).toEqual(taken);
    expect(await put({ username })).toEqual(named(username));
    expect(await put({ username, password: 'qwer5678' })).toEqual(named(username));
    const signIn = () => call('POST /auth/signin', null, { username, password: 'qwer5678' });
    const [, session] = await signIn();

    const blocked = [403, { status: 'blocked', message: 'User blocked', reason: 'Cheating' }];
    const look = () => call(`GET /users/${username}`, session);
    await call(`POST /users/${id}/block`, admin, { reason: 'Spam' });
    await call(`POST /users/${id}/block`, admin, { reason: 'Cheating' });
    await eventually(async () => expect(await look()).toEqual(blocked));
    expect(await signIn()).toEqual(blocked);
    expect(await call(`DELETE /users/${id}/block`, admin)).toEqual([204, '']);
    await eventually(async () => expect((await look())[0]).toBe(200));

    expect(await call(`DELETE /users/${id}`, admin)).toEqual([204, '']);
    expect(await call(`DELETE /users/${id}`, admin)).toEqual([
      403,
      { status: 'not-found', message: 'User Not found' },
    ]);
    expect((await signIn())[0]).toBe(401);
  });
});

describe('games', () => {
  it('are made under a title of their own, and changed only by their author', async () => {
    const { slug, title } = await newGame({ playable: false });
    const notAuthor = [403, { status: 'forbidden', message: 'You are not the game author' }];
    expect(await call('POST /games', ann, { title: title.toUpperCase(), description: '' })).toEqual(
      [400, { status: 'invalid', slug: 'Game title already exists' }],
    );
    expect(await call('POST /games', ann, { title: 'ab' })).toEqual(
      invalid({ title: 'must be at least 3 characters long', description: 'required' }),
    );
    expect(await call(`PUT /games/${slug}`, ann, { title: 'Mine' })).toEqual(notAuthor);
    expect(await call(`DELETE /games/${slug}`, ann)).toEqual(notAuthor);

    expect(await call(`PUT /games/${slug}`, dev, { title: 'Updated' })).toEqual([200, SUCCESS]);
    expect((await call(`GET /games/${slug}`))[1]).toMatchObject({
      slug,
      title: 'Updated',
      description: 'To play',
      gamePath: null,
    });
  });

  it('take an upload whose token and thumbnail come before or after the zip', async () => {
    const game = await newGame({ playable: false });
    const { slug } = game;
    const thumbnail = await picture();
    expect(await upload(slug, { zipfile: zip, token: dev.token })).toEqual([201, SUCCESS]);
    expect((await call(`GET /games/${slug}`))[1].thumbnail).toBeNull();
    await upload(slug, { thumbnail, zipfile: zip, token: dev.token });
    await upload(slug, { token: dev.token, zipfile: zip, thumbnail });

    expect((await call(`GET /games/${slug}`))[1]).toEqual({
      ...game,
      thumbnail: `/games/${slug}/3/thumbnail.png`,
      uploadTimestamp: ISO,
      author: dev.username,
      scoreCount: 0,
      gamePath: `/games/${slug}/3/`,
    });
    for (const version of [2, 3]) {
      const cover = await fetch(`${site.url}/games/${slug}/${version}/thumbnail.png`);
      expect(Buffer.from(await cover.arrayBuffer())).toEqual(thumbnail);
    }
    expect(await (await fetch(`${site.url}/games/${slug}/1/`)).text()).toBe('<h1>Play</h1>');
  });

  it('explain a refused upload in plain text, and keep the version that is live', async () => {
    const { slug } = await newGame();
    const { token } = dev;
    const noIndex = await zipOf({ 'a.txt': '' });
    expect([
      await upload(slug, { zipfile: zip, token: ann.token }),
      await upload(slug, { zipfile: noIndex, token }),
      await upload(slug, { token }),
      await upload(slug, { token, zipfile: zip, thumbnail: Buffer.from('<svg/>') }),
      await upload(slug, { zipfile: zip }),
      await upload(slug, { zipfile: zip, token: 'made-up' }),
    ]).toEqual([
      [403, 'User is not author of the game'],
      [400, expect.stringContaining('The zip has no index.html')],
      [400, 'zipfile is required, as a file.'],
      [400, expect.stringContaining('thumbnail must be a PNG')],
      [401, { status: 'unauthenticated', message: 'Missing token' }],
      [401, { status: 'unauthenticated', message: 'Invalid token' }],
    ]);
    expect((await call(`GET /games/${slug}`))[1].gamePath).toBe(`/games/${slug}/1/`);
  });

  it('are listed once they have a version, by title, popularity or upload', async () => {
    const stem = uniqueName('List');
    const slugs = [];
    for (const end of 'bac') slugs.push((await newGame({ title: `${stem} ${end}` })).slug);
    const [b, a, c] = slugs;
    await newGame({ title: `${stem} d`, playable: false });
    for (const slug of [c, c, b]) await call(`POST /games/${slug}/scores`, ann, { score: 1 });

    const ours = async (query) =>
      (await call(`GET /games?size=1000&${query}`))[1].content
        .map(({ slug }) => slug)
        .filter((slug) => slug.startsWith(stem.toLowerCase()));
    expect(await ours('')).toEqual([a, b, c]);
    expect(await ours('sortBy=popular&sortDir=desc')).toEqual([c, b, a]);
    expect(await ours('sortBy=uploaddate')).toEqual([b, a, c]);

    const [, second] = await call('GET /games?page=1&size=2');
    expect(second).toMatchObject({ page: 1, size: second.content.length });
    expect(second.totalElements).toBeGreaterThanOrEqual(3);
    expect((await call('GET /games?page=99999'))[1]).toMatchObject({ size: 0, content: [] });
    for (const query of ['size=0', 'page=-1', 'sortBy=name', 'sortDir=up'])
      expect((await call(`GET /games?${query}`))[0]).toBe(400);
  });
});

describe('scores', () => {
  it("keep each player's best with its time, on the game and on the profile", async () => {
    const game = await newGame();
    const draft = await newGame({ playable: false });
    const post = (by, score) => call(`POST /games/${game.slug}/scores`, by, { score });
    const scores = async () => (await call(`GET /games/${game.slug}/scores`))[1].scores;
    expect(await scores()).toEqual([]);
    expect(await post(dev, 15.5)).toEqual([201, SUCCESS]);
    const [{ timestamp }] = await scores();
    await post(ann, -3);
    await post(dev, 2);
    expect(await post(dev)).toEqual(invalid({ score: 'required' }));
    expect(await post(dev, 'many')).toEqual(invalid({ score: 'must be a number' }));

    expect(await scores()).toEqual([
      { username: dev.username, score: 15.5, timestamp },
      { username: ann.username, score: -3, timestamp: ISO },
    ]);
    expect((await call(`GET /games/${game.slug}`))[1].scoreCount).toBe(3);
    const [, seen] = await call(`GET /users/${dev.username}`, ann);
    const [, own] = await call(`GET /users/${dev.username}`, dev);
    expect(seen).toMatchObject({ username: dev.username, registeredTimestamp: ISO });
    expect(seen.highscores).toEqual([{ game, score: 15.5, timestamp }]);
    expect([seen.authoredGames[0], own.authoredGames[0]]).toEqual([game, draft]);
  });

  it("are the native API's too, whose boards players cannot write to", async () => {
    const { slug: game } = await newGame();
    const { api } = await newBackend(site, dev, game);
    await api.leaderboard.submitScore({ game, board: 'high-scores', user_id: ann.id, score: 7 });

    expect((await call(`POST /games/${game}/scores`, ann, { score: 99 }))[0]).toBe(403);
    expect((await call(`GET /games/${game}/scores`))[1].scores).toEqual([
      { username: ann.username, score: 7, timestamp: ISO },
    ]);
    await eventually(async () => expect((await call(`GET /games/${game}`))[1].scoreCount).toBe(1));
  });

  it('go with their game, as do its files and keys, and its title is free for its author', async () => {
    const { slug, title } = await newGame();
    const backend = await newBackend(site, dev, slug);
    await call(`POST /games/${slug}/scores`, ann, { score: 5 });
    expect((await call(`GET /games/${slug}/scores`))[1].scores).toHaveLength(1);

    expect(await call(`DELETE /games/${slug}`, dev)).toEqual([204, '']);

    expect(await call(`GET /games/${slug}`)).toEqual(NOT_FOUND);
    await eventually(async () =>
      expect(await call(`GET /games/${slug}/scores`)).toEqual(NOT_FOUND),
    );
    expect((await fetch(`${site.url}/games/${slug}/1/`)).status).toBe(404);
    const { highscores } = (await call(`GET /users/${ann.username}`, ann))[1];
    expect(highscores.map(({ game }) => game.slug)).not.toContain(slug);
    await eventually(async () => {
      const { code } = await refusal(backend.api.leaderboard.listBoards({ game: slug }));
      expect(code).toBe('UNAUTHORIZED');
    });

    expect((await call('POST /games', ann, { title, description: '' }))[0]).toBe(400);
    await newGame({ title });
    expect((await call(`GET /games/${slug}`))[1].gamePath).toBe(`/games/${slug}/2/`);
    expect((await call(`GET /games/${slug}/scores`))[1].scores).toEqual([]);
  });
});
