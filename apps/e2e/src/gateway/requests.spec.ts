import { newUser, sharedSite } from '@playfield/testing';

const site = sharedSite();
let user;

beforeAll(async () => {
  user = await newUser(site);
});

async function send(path, { body, headers, method = body === undefined ? 'GET' : 'POST' } = {}) {
  const answer = await fetch(site.url + path, {
    method,
    body,
    headers: {
      authorization: `Bearer ${user.token}`,
      'content-type': 'application/json',
      ...headers,
    },
  });
  return {
    status: answer.status,
    headers: answer.headers,
    body: await answer.json().catch(() => undefined),
  };
}

describe('an error', () => {
  it('has a sentence, a code, details and the request id', async () => {
    const { status, headers, body } = await send('/v1/games', {
      body: '{"max_players":0}',
      headers: { 'x-request-id': 'mine-1' },
    });

    expect([status, headers.get('x-request-id')]).toEqual([400, 'mine-1']);
    expect(body).toEqual({
      error: 'name is required. max_players must be at least 1.',
      code: 'INVALID_INPUT',
      details: {
        issues: [
          { field: 'name', message: 'name is required.' },
          { field: 'max_players', message: 'max_players must be at least 1.' },
        ],
      },
      request_id: 'mine-1',
    });
  });

  it.each([
    ['broken JSON', '{"name": hunter2}', 400, /^The body is not valid JSON( at position \d+)?\.$/],
    ['a list', '[]', 400, /must be a JSON object/],
    ['null', 'null', 400, /must be a JSON object/],
    ['nothing', '', 400, /name is required/],
    ['a NUL', '{"name":"a\\u0000"}', 400, /NUL/],
    ['half a surrogate pair', '{"name":"\\ud83d"}', 400, /surrogate/],
    ['__proto__', '{"name":"a","__proto__":{}}', 400, /__proto__/],
    ['an infinite number', '{"name":"a","max_players":1e999}', 400, /too large/],
    ['deep nesting', `{"name":${'['.repeat(50_000)}${']'.repeat(50_000)}}`, 400, /at most 32 deep/],
    ['Latin-1', Buffer.from('{"name":"é"}', 'latin1'), 400, /not UTF-8/],
    ['too much', JSON.stringify({ name: 'x'.repeat(530_000) }), 413, /over 512 KiB/],
  ])('names the fault of a body that holds %s', async (_, body, status, message) => {
    expect(await send('/v1/games', { body })).toMatchObject({
      status,
      body: { error: expect.stringMatching(message) },
    });
  });

  it.each([
    ['/v1/games?limit=many', 400, /limit must be a number/],
    ['/v1/games?limit=101', 400, /limit must be at most 100/],
    ['/v1/games?cursor=made-up', 400, /not a next_cursor/],
    [
      `/v1/assets?cursor=${Buffer.from(JSON.stringify(['0000-01-01T00:00:00.000Z', crypto.randomUUID()])).toString('base64url')}`,
      400,
      /not a next_cursor/,
    ],
    ['/v1/games/%00', 400, /NUL/],
    ['/v1/games/%zz', 400, /percent-escape/],
    ['/v1/games/a.*.%3E', 404, /There is no game "a\.\*\.>"/],
    ['/games/nothing/99999999999/', 400, /version must be at most/],
    ['/v1/nowhere', 404, /There is no GET \/v1\/nowhere/],
    ['/..%2fgateway.js', 404, /There is no GET/],
    ['/docs/..%2fgateway.js', 404, /There is no GET/],
  ])('names the fault of %s', async (path, status, message) => {
    expect(await send(path)).toMatchObject({
      status,
      body: { error: expect.stringMatching(message), request_id: expect.any(String) },
    });
  });

  it('tells the sender of a form to send JSON', async () => {
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };

    expect(await send('/v1/games', { body: 'name=a', headers })).toMatchObject({
      status: 415,
      body: { code: 'UNSUPPORTED_MEDIA_TYPE' },
    });
  });
});

describe('the gateway', () => {
  it('reads JSON that was saved with a byte-order mark', async () => {
    expect(await send('/v1/games', { body: '\ufeff{"name":"Marked"}' })).toMatchObject({
      status: 201,
      body: { name: 'Marked' },
    });
  });

  it('lets pages on other origins call it', async () => {
    const origin = 'https://front.example';
    const asking = {
      origin,
      'access-control-request-method': 'DELETE',
      'access-control-request-headers': 'authorization',
    };

    const preflight = await send('/v1/sessions/1', { method: 'OPTIONS', headers: asking });
    const refused = await send('/v1/me', { headers: { origin, authorization: 'Bearer stale' } });

    expect(preflight.headers.get('access-control-allow-methods')).toContain('DELETE');
    expect(preflight.headers.get('access-control-allow-headers')).toBe('authorization');
    expect([refused.status, refused.headers.get('access-control-allow-origin')]).toEqual([
      401,
      '*',
    ]);
  });

  it('keeps answers out of caches and frames', async () => {
    expect(Object.fromEntries((await send('/v1/me')).headers)).toMatchObject({
      'cache-control': 'no-store',
      'content-security-policy': expect.stringContaining("frame-ancestors 'none'"),
      'x-content-type-options': 'nosniff',
    });
  });

  it('describes each route with its access, in a document whose references all lead somewhere', async () => {
    const { body: document } = await send('/openapi.json');

    expect(document.openapi).toBe('3.1.0');
    expect(document.paths['/v1/sessions/validate'].post.security).toEqual([{ serverToken: [] }]);
    const referred = [...JSON.stringify(document).matchAll(/"\$ref":"([^"]+)"/g)].map(
      ([, target]) => target,
    );
    const defined = Object.keys(document.components.schemas).map(
      (name) => `#/components/schemas/${name}`,
    );
    expect(new Set(referred)).toEqual(new Set(defined));
  });
});
