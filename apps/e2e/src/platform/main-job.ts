import { json } from 'node:stream/consumers';
import { asUpload, eventually, uniqueName, zipOf } from '@playfield/testing';

export const page = '<h1>Quest</h1>'.padEnd(12_345);

/** Plain HTTP, as a program without the SDK would send it. */
async function request(url, route, status, { token, body } = {}) {
  const [method, path] = route.split(' ');
  const isJson = body && !(body instanceof FormData);
  const answer = await fetch(url + path, {
    method,
    headers: {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(isJson && { 'content-type': 'application/json' }),
    },
    body: isJson ? JSON.stringify(body) : body,
  });
  const content = await json(answer.body);
  expect({ route, status: answer.status, content }).toMatchObject({ route, status });
  return content;
}

export function register(url, username) {
  const body = { username, email: `${username}@example.com`, password: 'a long password' };
  return request(url, 'POST /v1/auth/register', 201, { body });
}

/** A developer publishes a game, a player plays it on a server, and the score ranks. */
export async function runMainJob(url) {
  const call = (...args) => request(url, ...args);
  const { access_token: developer } = await register(url, uniqueName('dev'));
  const { slug } = await call('POST /v1/games', 201, {
    token: developer,
    body: { name: uniqueName('Quest'), description: 'An adventure', max_players: 4 },
  });
  const { key, hmac_secret: hmacSecret } = await call(`POST /v1/games/${slug}/api-keys`, 201, {
    token: developer,
    body: { name: 'ci' },
  });

  const form = new FormData();
  form.append('file', asUpload(await zipOf({ 'index.html': page })));
  const { version, play_url } = await call(`POST /v1/games/${slug}/versions`, 201, {
    token: developer,
    body: form,
  });
  expect(new URL(play_url).hostname).toBe('127.0.0.1');
  expect([version, await (await fetch(play_url)).text()]).toEqual([1, page]);

  const { token: server } = await call('POST /v1/servers', 201, {
    token: developer,
    body: { game: slug, socket_host: 'eu.example.com', socket_port: 7777 },
  });
  await call('POST /v1/servers/self/heartbeat', 200, {
    token: server,
    body: { server_info: { map: 'forest' } },
  });

  const { user } = await register(url, uniqueName('player'));
  const { refresh_token } = await call('POST /v1/auth/login', 200, {
    body: { login: user.username, password: 'a long password' },
  });
  const { access_token: player } = await call('POST /v1/auth/refresh', 200, {
    body: { refresh_token },
  });
  expect(await call('GET /v1/me', 200, { token: player })).toMatchObject({
    id: user.id,
    number: user.number,
  });

  const ticket = await call('POST /v1/sessions', 201, { token: player, body: { game: slug } });
  expect(ticket.server).toMatchObject({ host: 'eu.example.com', port: 7777 });
  const admitted = await call('POST /v1/sessions/validate', 200, {
    token: server,
    body: { token: ticket.token },
  });
  expect(admitted).toMatchObject({
    session: { id: ticket.id, joined_at: expect.any(String) },
    user: { id: user.id },
    character: { name: user.username },
  });

  const board = `/v1/leaderboards/${slug}/high-scores`;
  await call(`POST ${board}/scores`, 200, { token: key, body: { user_id: 'rival', score: 90 } });
  expect(
    await call(`POST ${board}/scores`, 200, {
      token: server,
      body: { user_id: user.id, score: 120 },
    }),
  ).toMatchObject({ rank: 1, score: 120 });
  expect((await call(`GET ${board}`, 200)).entries).toMatchObject([
    { user_id: user.id, score: 120, rank: 1 },
    { user_id: 'rival', score: 90, rank: 2 },
  ]);

  await eventually(async () => {
    const { items } = await call(`GET /v1/games/${slug}/events`, 200, { token: key });
    const own = items.filter(({ user_id }) => user_id === user.id);
    expect(own.map(({ event_type }) => event_type).sort()).toEqual(['joined', 'score_submitted']);
  });
  return { slug, developer, key, hmacSecret, player, user, playPath: new URL(play_url).pathname };
}
