import {
  actor,
  newBackend,
  newGame,
  newUser,
  refusal,
  sharedSite,
  signatureHeaders,
  type TestUser,
} from '@playfield/testing';

const site = sharedSite();
let author: TestUser;
let game: string;
let otherGame: string;
let backend: Awaited<ReturnType<typeof newBackend>>;

beforeAll(async () => {
  author = await newUser(site);
  game = (await newGame(author)).slug;
  otherGame = (await newGame(author)).slug;
  backend = await newBackend(site, author, game);
});

async function readEvents(headers: Record<string, string>, slug = game) {
  return (await fetch(`${site.url}/v1/games/${slug}/events?limit=1`, { headers })).status;
}

function signedRead(secret: string, timestamp?: number) {
  const path = `/v1/games/${game}/events`;
  return signatureHeaders(game, secret, { method: 'GET', path, timestamp });
}

describe('an API key', () => {
  it('works as X-API-Key, as a bearer token and as the password of Basic', async () => {
    expect(await readEvents({ 'x-api-key': backend.token })).toBe(200);
    expect(await readEvents({ authorization: `Bearer ${backend.token}` })).toBe(200);
    expect(await readEvents({ authorization: `Basic ${btoa(`any:${backend.token}`)}` })).toBe(200);
    expect(await readEvents({ authorization: `Basic ${btoa('any:wrong')}` })).toBe(401);
    expect(await readEvents({ authorization: `Basic ${btoa(':')}` })).toBe(401);
  });

  it('does nothing in another game', async () => {
    expect(await readEvents({ 'x-api-key': backend.token }, otherGame)).toBe(403);
  });

  it('does only what its scopes name', async () => {
    const limited = await author.api.auth.createApiKey({
      game,
      name: 'tokens only',
      scopes: ['players:tokens'],
    });
    const { api } = actor(site, limited.key);
    await api.auth.createPlayerToken({ game, user_id: 'p1' });
    expect((await refusal(api.engagement.listEvents({ game }))).message).toMatch(/events:read/);
    expect(await readEvents(signedRead(limited.hmac_secret))).toBe(403);
  });
});

describe('a signed request', () => {
  const now = () => Math.floor(Date.now() / 1000);

  function signedWrite(body: string) {
    const path = `/v1/games/${game}/player-tokens`;
    const headers = signatureHeaders(game, backend.hmacSecret, { method: 'POST', path, body });
    return async (sent = body, changed = {}) => {
      const init = { headers: { ...headers, 'content-type': 'application/json', ...changed } };
      return (await fetch(site.url + path, { ...init, method: 'POST', body: sent })).status;
    };
  }

  it('can be repeated if it only reads', async () => {
    const headers = signedRead(backend.hmacSecret);
    expect([await readEvents(headers), await readEvents(headers)]).toEqual([200, 200]);
  });

  it('works with a key that was made a moment ago', async () => {
    await readEvents(signedRead(backend.hmacSecret));
    expect(await readEvents(signedRead((await newBackend(site, author, game)).hmacSecret))).toBe(
      200,
    );
  });

  it('is refused with a wrong secret, or a time more than five minutes off', async () => {
    expect(await readEvents(signedRead('wrong'))).toBe(401);
    expect(await readEvents(signedRead(backend.hmacSecret, now() - 200))).toBe(200);
    expect(await readEvents(signedRead(backend.hmacSecret, now() - 310))).toBe(401);
    expect(await readEvents(signedRead(backend.hmacSecret, now() + 400))).toBe(401);
  });

  it('covers the body byte for byte', async () => {
    const send = signedWrite('{ "user_id" : "zoë" }');
    expect(await send('{"user_id":"zoë"}')).toBe(401);
    expect(await send()).toBe(201);
  });

  it('is applied once when ten copies of a write race', async () => {
    const send = signedWrite('{"user_id":"racer"}');
    const statuses = await Promise.all(Array.from({ length: 10 }, () => send()));
    expect(statuses.sort()).toEqual([201, ...Array(9).fill(409)]);
  });
});

describe('a player token', () => {
  it("names the user who asked for it, or the back end's own player", async () => {
    expect(await author.api.auth.createPlayerToken({ game })).toMatchObject({ user_id: author.id });
    expect(await backend.api.auth.createPlayerToken({ game, user_id: 'steam:1' })).toMatchObject({
      user_id: 'steam:1',
      game: { slug: game },
    });
    expect((await refusal(author.api.auth.createPlayerToken({ game, user_id: 'x' }))).status).toBe(
      403,
    );
    expect((await refusal(backend.api.auth.createPlayerToken({ game }))).status).toBe(400);
  });

  it("reaches neither another game nor the account, not even its game's author's", async () => {
    const { api } = actor(site, (await author.api.auth.createPlayerToken({ game })).token);
    expect((await api.catalog.getGame({ game })).slug).toBe(game);
    expect((await refusal(api.catalog.getGame({ game: otherGame }))).status).toBe(403);
    expect((await refusal(api.auth.me())).status).toBe(403);
    expect((await refusal(api.auth.createApiKey({ game, name: 'mine' }))).status).toBe(403);
  });
});
