import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import {
  administrator,
  newBackend,
  newGame,
  newGuest,
  newServer,
  startTestPlatform,
  zipOf,
} from '@playfield/testing';
import fc from 'fast-check';
import { WebSocket } from 'ws';
import { nameOf, routeTable, sampleOf } from './route-table';
import { formOf, wrongForms } from './wrong-forms';
import { inUrl, wrongValuesFor } from './wrong-values';

/** Raise it, or change the seed, for a longer search. */
const TRIES = Number(process.env.BAD_INPUT_TRIES ?? 3);
const SEED = Number(process.env.BAD_INPUT_SEED ?? 1);
const HOLE = '@hole@';
/** These end the caller's own account, sign-in or credentials, so each request gets a new caller. */
const SELF_HARMING =
  /logout|signout|\/me\/(erasure|deactivation|password)|self\/token|DELETE \/v1\/me(\/sign-ins.*)?$/;
/** The source folder of each dialect that has no schemas. */
const DIALECTS = {
  '/api/v1': 'portal',
  '/api': 'live-ops',
  '/hub': 'hub',
  '/l/': 'podium',
  '/m/': 'podium',
  '/rallysport-content': 'rallysport',
  '/archive': 'file-tree',
  '/v1/leaderboards': 'live-rankings',
  '/v1/worlds': 'worlds',
  '/v1/me/ws': 'player-sockets',
};
/** Paths of engagement that a specification spells a second way, and the route that each stands for. */
const TWINS = [
  [/^\/v1\/tenants\/\{tenant_id\}/, '/v1'],
  [/^\/v1\/rewards\/\{tenant_id\}/, '/v1/orders'],
  [/\/\{tenant_id\}/, ''],
  [/-config$|\/parent$/, ''],
];
/** The routes that take a form without a schema that says so, and the field of its file. */
const FORMS = [
  [/^POST \/api\/images/, 'file'],
  [/^POST \/api\/v1.*upload$/, 'zipfile'],
  [/^P.* \/hub\/contents/, 'files.package'],
  [/^P.* \/hub\/users/, 'files.avatar'],
  [/^POST \/rallysport-content/, 'rallysported_track_file'],
];

let site, routes, known, tokens, admin, zip;

beforeAll(async () => {
  [site, routes] = await Promise.all([
    startTestPlatform({ PLAYFIELD_COMPACT: 'on', PLAYFIELD_RATE_LIMITS: 'off' }),
    routeTable(),
  ]);
  admin = await administrator(site);
  zip = await zipOf({ 'index.html': '<p>A game' });
  const { slug: game } = await newGame(admin);
  const backend = await newBackend(site, admin, game);
  const { id: user_id } = await newGuest(site);
  await backend.api.leaderboard.submitScore({ game, board: 'top', user_id, score: 1 });
  await admin.api.game.createWorld({ game, name: 'World' });
  known = { game, slug: game, tenant_id: game, board: 'top', user_id, service: 'auth', '*': 'x' };
  tokens = {
    user: admin.token,
    backend: backend.token,
    server: (await newServer(site, admin, game)).token,
    player: (await admin.api.auth.createPlayerToken({ game })).token,
  };
});
afterAll(() => site.stop());

/** A dialect's fields are taken to be the words that its source reads or declares. */
const dialectSchemas = new Map();
function schemaOf({ method, path, input: own }) {
  const twins = TWINS.map(([spelling, usual]) => path.replace(spelling, usual));
  const input =
    own ??
    routes.find((one) => one.input && one.method === method && twins.includes(one.path))?.input;
  const folder = Object.entries(DIALECTS).find(([prefix]) => path.startsWith(prefix))?.[1];
  if (input || !folder) return input ?? { type: 'object', properties: { q: {} } };
  if (!dialectSchemas.has(folder)) {
    const root = `apps/gateway/src/${folder}`;
    const source = readdirSync(root, { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => readFileSync(`${root}/${file}`, 'utf8'));
    const words = source.join().match(/(?<=[' ])[a-z]\w+(?='[\])]|: )/g);
    dialectSchemas.set(folder, {
      type: 'object',
      properties: Object.fromEntries(words.map((word) => [word, {}])),
    });
  }
  return dialectSchemas.get(folder);
}

/** Every field of a schema, at any depth, with a way to put a hole there in a good input. */
function fieldsOf(schema, name = '', depth = 0) {
  const inner = schema.anyOf?.[0] ?? schema.oneOf?.[0] ?? schema;
  const below =
    depth > 3
      ? []
      : [
          ...Object.entries(inner.properties ?? {}).flatMap(([key, field]) =>
            fieldsOf(field, key, depth + 1).map((found) => ({
              ...found,
              holed: { ...sampleOf(known, '', inner), [key]: found.holed },
            })),
          ),
          ...(inner.items
            ? fieldsOf(inner.items, '', depth + 1).map((found) => ({
                ...found,
                holed: [found.holed],
              }))
            : []),
        ];
  return depth === 0 ? below : [{ name, schema, holed: HOLE }, ...below];
}

function requestsFor(route) {
  const schema = schemaOf(route);
  const inPath = [...route.path.matchAll(/\{(\w+)\}|\*/g)].map(([, name = '*']) => name);
  const good = sampleOf(known, '', schema);
  const fields = [
    ...fieldsOf(schema),
    ...inPath.map((name) => ({ holed: { ...good, [name]: HOLE } })),
  ];
  if (fields.length === 0) return [{ path: route.path }];
  const choices = fc
    .constantFrom(...fields)
    .chain((field) =>
      fc.tuple(fc.constant(field.holed), fc.constantFrom(...wrongValuesFor(field.schema))),
    );
  const seed = SEED * 10_000 + routes.indexOf(route);

  // The good request comes first, and makes the records that later routes work on.
  const tries = [[good, ''], ...fc.sample(choices, { numRuns: TRIES, seed, unbiased: true })];
  const [goodRequest, ...others] = tries.map(([input, wrong]) => {
    const text = (value) =>
      JSON.stringify(value).includes(HOLE) ? inUrl(wrong) : encodeURIComponent(value);
    const path = route.path.replace(/\{(\w+)\}|\*/g, (_, name = '*') =>
      text(input[name] ?? known[name] ?? 1),
    );
    const json = (value) => JSON.stringify(value).replace(`"${HOLE}"`, () => wrong);
    const rest = Object.entries(input).filter(([name]) => !inPath.includes(name));
    if (!['GET', 'DELETE'].includes(route.method)) {
      const texts = rest.map(([name, value]) => [
        name,
        json(value).startsWith('"') ? JSON.parse(json(value)) : json(value),
      ]);
      const fields = route.path.startsWith('/hub')
        ? { data: json(input) }
        : Object.fromEntries(texts);
      return { path, body: json(input), fields };
    }
    const query = Object.entries({ tenant_id: known.game, ...Object.fromEntries(rest) });
    return {
      path: `${path}?${query.map(([name, value]) => `${name}=${text(value)}`).join('&')}`,
      message: json(input),
    };
  });
  return [goodRequest, ...others, ...formsFor(route, seed, goodRequest, others)];
}

/** The same fields as forms, and as many forms that are wrong in themselves. */
function formsFor(route, seed, good, others) {
  const field =
    FORMS.find(([pattern]) => pattern.test(nameOf(route)))?.[1] ??
    Object.entries(route.input?.properties ?? {}).find(
      ([, { format }]) => format === 'binary',
    )?.[0];
  if (!field) return [];
  const without = (fields) =>
    Object.fromEntries(Object.entries(fields).filter(([name]) => name !== field));
  const broken = wrongForms(without(good.fields), field, zip);
  return [
    ...[good, ...others].map(({ path, fields, body }) => ({
      path,
      wrong: body,
      ...formOf(without(fields), field, zip),
    })),
    ...others
      .slice(0, broken.length)
      .map((_, n) => ({ path: good.path, ...broken[(seed * TRIES + n) % broken.length] })),
  ];
}

async function tokenFor(route) {
  const kind = Object.keys(tokens).find((one) =>
    route.allow.rules.some((rule) => rule.kind === one),
  );
  if (SELF_HARMING.test(nameOf(route)))
    return (await (kind === 'server' ? newServer(site, admin, known.game) : newGuest(site))).token;
  if (/^\/[lm]\//.test(route.path)) return tokens.backend;
  // These tell the caller for themselves.
  return /upload$|^\/rallysport/.test(route.path) ? tokens.user : tokens[kind];
}

async function overHttp(method, { path, body, type = 'application/json' }, headers) {
  const answer = await fetch(site.url + path, {
    method,
    headers: { ...headers, 'content-type': type },
    body,
    redirect: 'manual',
    signal: AbortSignal.timeout(30_000),
  });
  return { status: answer.status, text: await answer.text() };
}

/** The wrong value goes in the address, and again in a message. The log shows what that causes. */
async function overSocket({ path, message = '' }, headers) {
  const socket = new WebSocket(site.url.replace('http', 'ws') + path, { headers });
  try {
    await once(socket, 'open');
  } catch (error) {
    return { status: Number(/\d{3}$/.exec(error.message)?.[0] ?? 599), text: '' };
  }
  socket.send(message);
  socket.close();
  await once(socket, 'close');
  return { status: 101, text: '' };
}

it('no route of any API fails, or shows its insides, on a wrong value', async () => {
  const problems = [];
  const statuses = [];
  async function probe(route) {
    for (const request of requestsFor(route)) {
      const token = await tokenFor(route);
      const headers = token ? { authorization: `Bearer ${token}` } : {};
      const { status, text } = await (
        route.path.endsWith('/ws')
          ? overSocket(request, headers)
          : overHttp(route.method, request, headers)
      ).catch(({ message }) => ({ status: 599, text: message }));
      statuses.push(status);
      if (status >= 500 || /\bat \S+ \(\/.*\.js:\d+/.test(text)) {
        const { path, wrong = request.body ?? '' } = request;
        problems.push(`${status} ${route.method} ${path.slice(0, 200)} ${wrong.slice(0, 300)}`);
      }
    }
  }
  const using = (...methods) => routes.filter(({ method }) => methods.includes(method));
  const all = (chosen) => Readable.from(chosen).forEach(probe, { concurrency: 6 });

  await all(using('POST'));
  await all(using('GET'));
  await all(using('PUT', 'PATCH'));
  await admin.api.auth.me();
  await all(using('DELETE').sort((a, b) => b.path.length - a.path.length));

  const log = readFileSync(site.platform.supervisor.get('compact').log.path, 'utf8');
  const errors = log.split('\n').filter((line) => /"level":"(error|fatal)"/.test(line));
  expect([...problems, ...errors.map((line) => line.slice(0, 330))]).toEqual([]);
  // Or the requests stop at the door, and show nothing.
  expect(statuses).toContain(101);
  expect(statuses.filter((status) => status < 300).length).toBeGreaterThan(routes.length / 2);
}, 600_000);
