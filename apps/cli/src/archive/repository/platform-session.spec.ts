import { PlatformSession } from './platform-session';

afterEach(() => jest.restoreAllMocks());

it('renews its sign-in, also when the first try finds the platform away', async () => {
  jest.replaceProperty(process, 'env', { PLAYFIELD_PASSWORD: 'secret' });
  const signIn = (token) =>
    Response.json({ access_token: token, refresh_token: token, expires_in: -1 });
  const answers = [
    signIn('first'),
    Response.json({}),
    new Response('', { status: 503 }),
    signIn('second'),
    Response.json({}),
  ];
  const sent = jest.spyOn(globalThis, 'fetch').mockImplementation(async () => answers.shift());
  const session = new PlatformSession({ url: 'http://127.0.0.1', login: 'ann' });

  await session.call((api) => api.tree.get({ path: '' }));
  await session.call((api) => api.tree.get({ path: '' }));

  expect(
    sent.mock.calls.slice(1).map(([, { headers, body }]) => body ?? headers.authorization),
  ).toEqual([
    'Bearer first',
    '{"refresh_token":"first"}',
    '{"refresh_token":"first"}',
    'Bearer second',
  ]);
});
