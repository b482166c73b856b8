import { createPublicKey, verify } from 'node:crypto';
import { json } from 'node:stream/consumers';
import { asUpload, eventually, sharedSite, uniqueName, zipOf } from '@playfield/testing';
import { Client } from 'minio';

const { url, settings } = sharedSite();

/** Plain HTTP, as a program without the SDK would send it. */
async function call(route, status, { token, body } = {}) {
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

function register(username) {
  const body = { username, email: `${username}@example.com`, password: 'a long password' };
  return call('POST /v1/auth/register', 201, { body });
}

async function storedInS3(content) {
  const { hostname, port } = new URL(settings.s3Endpoint);
  const s3 = new Client({
    endPoint: hostname,
    port: Number(port),
    useSSL: false,
    accessKey: settings.s3AccessKey,
    secretKey: settings.s3SecretKey,
    region: settings.s3Region,
  });
  const objects = await s3.listObjectsV2(settings.s3Bucket, '', true).toArray();
  return objects.some(({ size }) => size === content.length);
}

it('a developer publishes a game, a player plays it on a server, and the score ranks', async () => {
  const { access_token: developer } = await register(uniqueName('dev'));
  const { slug } = await call('POST /v1/games', 201, {
    token: developer,
    body: { name: uniqueName('Quest'), description: 'An adventure', max_players: 4 },
  });
  const { key } = await call(`POST /v1/games/${slug}/api-keys`, 201, {
    token: developer,
    body: { name: 'ci' },
  });

  const page = '<h1>Quest</h1>'.padEnd(12_345);
  const form = new FormData();
  form.append('file', asUpload(await zipOf({ 'index.html': page })));
  const { version, play_url } = await call(`POST /v1/games/${slug}/versions`, 201, {
    token: developer,
    body: form,
  });
  expect([version, await (await fetch(play_url)).text(), await storedInS3(page)]).toEqual([
    1,
    page,
    true,
  ]);

  const { token: server } = await call('POST /v1/servers', 201, {
    token: developer,
    body: { game: slug, socket_host: 'eu.example.com', socket_port: 7777 },
  });
  await call('POST /v1/servers/self/heartbeat', 200, {
    token: server,
    body: { server_info: { map: 'forest' } },
  });

  const { user } = await register(uniqueName('player'));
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
});

it('anyone can verify an access token with the published keys', async () => {
  const [header, claims, signature] = (await register(uniqueName('user'))).access_token.split('.');
  const { alg, kid } = JSON.parse(Buffer.from(header, 'base64url'));

  const { keys } = await call('GET /.well-known/jwks.json', 200);

  const key = createPublicKey({
    key: keys.find((candidate) => candidate.kid === kid),
    format: 'jwk',
  });
  const signed = Buffer.from(`${header}.${claims}`);
  expect([
    alg,
    verify(
      'sha256',
      signed,
      { key, dsaEncoding: 'ieee-p1363' },
      Buffer.from(signature, 'base64url'),
    ),
  ]).toEqual(['ES256', true]);
  expect(keys.filter((published) => 'd' in published)).toEqual([]);
});
