import { Readable } from 'node:stream';
import {
  actor,
  administrator,
  eventually,
  newBackend,
  newGame,
  newGuest,
  newServer,
  newUser,
  refusal,
  sharedSite,
  TEST_PASSWORD,
  visitor,
} from '@playfield/testing';
import { nameOf, routeTable, sampleOf } from '../gateway/route-table';

/** The routes of a game that ask for an account, and that any user may use, not just its author. */
const FOR_EVERY_USER = [
  'POST /v1/games/{game}/player-tokens',
  'POST /v1/games/{game}/high-scores',
  'POST /v1/games/{game}/plays',
  'POST /api/v1/games/{game}/scores',
  'GET /v1/games/{game}/saves',
  'PUT /v1/games/{game}/saves/{slot}',
  'DELETE /v1/games/{game}/saves/{slot}',
  'GET /v1/leaderboards/{game}/{board}/friends',
  'POST /v1/games/{game}/versions/{version}/passes',
];

/** How the gateway words its own refusals. A service's refusal of a record sounds different. */
const TURNED_AWAY = /This route needs|You are banned|work for no other/;

const site = sharedSite();
const callers = {};
let routes, samples;

beforeAll(async () => {
  routes = await routeTable();
  const [admin, author, stranger, banned] = await Promise.all([
    administrator(site),
    newUser(site),
    newUser(site),
    newGuest(site),
  ]);
  const [game, otherGame] = [(await newGame(author)).slug, (await newGame(stranger)).slug];
  const backend = await newBackend(site, author, game);
  await backend.api.leaderboard.submitScore({ game, board: 'top', user_id: author.id, score: 1 });
  await admin.api.auth.createBan({ user_id: banned.id, reason: 'Walked too far' });
  await eventually(() => refusal(banned.api.auth.me()));
  const scopes = ['events:read'];
  const narrow = await author.api.auth.createApiKey({ game, name: 'narrow', scopes });
  const playerOf = async (slug) => (await author.api.auth.createPlayerToken({ game: slug })).token;
  const { privileges } = await stranger.api.auth.me();

  await author.api.game.updateSettings({ game, open_hosting: true });

  samples = {
    game,
    board: 'top',
    user_id: author.id,
    service: 'auth',
    id: 2_000_000_000,
    '*': 'x',
  };
  Object.assign(callers, {
    nobody: { kind: 'anonymous' },
    'another user': { kind: 'user', token: stranger.token, privileges, login: stranger.username },
    'a banned user': { kind: 'user', token: banned.token, banned: true },
    "another game's key": {
      kind: 'backend',
      token: (await newBackend(site, stranger, otherGame)).token,
      foreign: true,
    },
    'a key with one scope': { kind: 'backend', token: narrow.key, scopes },
    'a player token': { kind: 'player', token: await playerOf(game) },
    "another game's player token": {
      kind: 'player',
      token: await playerOf(otherGame),
      foreign: true,
    },
    'a server token': { kind: 'server', token: (await newServer(site, author, game)).token },
    "a stranger's server token": {
      kind: 'server',
      token: (await newServer(site, stranger, game)).token,
      untrusted: true,
    },
    "another game's server token": {
      kind: 'server',
      token: (await newServer(site, stranger, otherGame)).token,
      foreign: true,
    },
    'a made-up token': { token: 'not.a.token', invalid: true },
  });
});

/** What the route's declaration says of this caller: a status, or that they get through. */
function declared({ path, allow }, caller) {
  if (!allow.readsCredentials) return 'through';
  if (caller.invalid) return 401;
  // The hub answers as Strapi does: 401 to the banned, and 403 to those without credentials.
  const isHub = path.startsWith('/hub/');
  if (caller.banned && isHub) return 401;
  if (caller.banned || (caller.foreign && path.includes('{game}'))) return 403;
  const meets = ({ kind, privilege, scope, trusted }) =>
    kind === caller.kind &&
    !(trusted && caller.untrusted) &&
    (!privilege || caller.privileges.includes(privilege)) &&
    (!scope || (caller.scopes?.includes(scope) ?? true));
  if (allow.rules.some(meets)) return 'through';
  return caller.kind === 'anonymous' && !isHub ? 401 : 403;
}

const sample = (name, schema) => sampleOf(samples, name, schema);

async function send({ method, path, input }, { token }) {
  const target = path.replace(/\{(\w+)\}|\*/g, (_, name = '*') =>
    sample(name, input?.properties[name]),
  );
  const response = await fetch(site.url + target, {
    method,
    redirect: 'manual',
    headers: {
      'content-type': 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
    },
    body:
      method === 'GET' || method === 'DELETE'
        ? undefined
        : JSON.stringify(input ? sample('', input) : {}),
  });
  return { status: response.status, text: await response.text() };
}

function mismatch(route, caller, { status, text }) {
  const expected = declared(route, caller);
  if (expected !== 'through') {
    const gaveReason = !caller.banned || text.includes('Walked too far');
    return status === expected && gaveReason ? undefined : `should be ${expected}`;
  }
  if (status >= 500) return 'failed';
  const unknown = status === 401 && route.allow.readsCredentials && caller.token;
  if (unknown || (status >= 400 && status <= 403 && TURNED_AWAY.test(text)))
    return 'should get through';

  const needsAccount = route.allow.rules.every(({ kind }) => kind !== 'anonymous');
  const authorsOnly =
    needsAccount && route.path.includes('{game}') && !FOR_EVERY_USER.includes(nameOf(route));
  return caller.kind === 'user' && authorsOnly && status < 400
    ? "served someone else's game"
    : undefined;
}

it('knows every route that the running gateway documents, and the dialects besides', async () => {
  const { paths } = await (await fetch(`${site.url}/openapi.json`)).json();
  const documented = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
  expect(routes.map(nameOf)).toEqual(expect.arrayContaining([...documented, 'GET /healthcheck']));
});

it('lets a server that is not trusted write nothing but its own state and sessions', () => {
  const open = routes.filter(
    ({ method, allow: { rules } }) =>
      method !== 'GET' &&
      rules.some(({ kind, trusted }) => kind === 'server' && !trusted) &&
      rules.every(({ kind }) => kind !== 'anonymous'),
  );
  expect(open.map(nameOf).sort()).toEqual([
    'DELETE /v1/sessions/{id}',
    'POST /v1/servers/self/heartbeat',
    'POST /v1/servers/self/token',
    'POST /v1/sessions/validate',
  ]);
});

it.each([
  'nobody',
  'another user',
  'a banned user',
  "another game's key",
  'a key with one scope',
  'a player token',
  "another game's player token",
  'a server token',
  "a stranger's server token",
  "another game's server token",
  'a made-up token',
])('every route answers %s as its declared access says', async (name) => {
  const caller = callers[name];
  const problems = [];
  async function walk(route) {
    const answer = await send(route, caller);
    const problem = mismatch(route, caller, answer);
    if (problem) problems.push(`${nameOf(route)} ${problem}: ${answer.status} ${answer.text}`);
    if (caller.login && (answer.status === 204 || route.path.endsWith('/signout')))
      await signInAgainIfOut(caller);
  }
  await Readable.from(routes).forEach(walk, { concurrency: caller.login ? 1 : 8 });
  expect(problems).toEqual([]);
});

/** The walk signs its user out on the way. */
async function signInAgainIfOut(caller) {
  const signIns = await actor(site, caller.token)
    .api.auth.listSignIns()
    .catch(() => undefined);
  if (signIns?.items.some(({ current }) => current)) return;
  caller.token = (
    await visitor(site).auth.login({ login: caller.login, password: TEST_PASSWORD })
  ).access_token;
}
