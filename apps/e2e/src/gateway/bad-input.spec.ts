import { readdirSync, readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import {
  actor,
  administrator,
  newBackend,
  newGame,
  newGuest,
  newServer,
  startTestPlatform,
} from '@playfield/testing';
import fc from 'fast-check';
import { nameOf, routeTable, sampleOf } from './route-table';
import { inUrl, wrongValuesFor } from './wrong-values';

/** Raise it, or change the seed, for a longer search. */
const TRIES = Number(process.env.BAD_INPUT_TRIES ?? 4);
const SEED = Number(process.env.BAD_INPUT_SEED ?? 1);
const HOLE = '@hole@';
/** These would end the caller's own account, sign-in or credentials. */
const SELF_HARMING =
  /logout|signout|\/me\/(erasure|deactivation|password)|self\/token|DELETE \/v1\/me(\/sign-ins.*)?$/;
/** The source folder of each dialect that has no schemas. */
const DIALECTS = {
  '/api/v1': 'portal',
  '/api': 'live-ops',
  '/hub': 'hub',
  '/l/': 'podium',
  '/m/': 'podium',
};

let site, routes, known, tokens;

beforeAll(async () => {
  [site, routes] = await Promise.all([
    startTestPlatform({ PLAYFIELD_COMPACT: 'on', PLAYFIELD_RATE_LIMITS: 'off' }),
    routeTable(),
  ]);
  const admin = await administrator(site);
  const { slug: game } = await newGame(admin);
  const backend = await newBackend(site, admin, game);
  const { id: user_id } = await newGuest(site);
  await backend.api.leaderboard.submitScore({ game, board: 'top', user_id, score: 1 });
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
function schemaOf({ path, input }) {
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
  if (fields.length === 0) return [];
  const choices = fc
    .constantFrom(...fields)
    .chain((field) =>
      fc.tuple(fc.constant(field.holed), fc.constantFrom(...wrongValuesFor(field.schema))),
    );
  const seed = SEED * 10_000 + routes.indexOf(route);

  // The good request comes first, and makes the records that later routes work on.
  return [[good, ''], ...fc.sample(choices, { numRuns: TRIES, seed, unbiased: true })].map(
    ([input, wrong]) => {
      const text = (value) =>
        JSON.stringify(value).includes(HOLE) ? inUrl(wrong) : encodeURIComponent(value);
      const path = route.path.replace(/\{(\w+)\}|\*/g, (_, name = '*') =>
        text(input[name] ?? known[name] ?? 1),
      );
      if (!['GET', 'DELETE'].includes(route.method))
        return { path, body: JSON.stringify(input).replace(`"${HOLE}"`, () => wrong) };
      const query = Object.entries({ tenant_id: known.game, ...input }).filter(
        ([name]) => !inPath.includes(name),
      );
      return {
        path: `${path}?${query.map(([name, value]) => `${name}=${text(value)}`).join('&')}`,
      };
    },
  );
}

it('no route of any API fails, or shows its insides, on a wrong value', async () => {
  const problems = [];
  const statuses = [];
  async function probe(route) {
    const kind = Object.keys(tokens).find((one) =>
      route.allow.rules.some((rule) => rule.kind === one),
    );
    const token = tokens[/^\/[lm]\//.test(route.path) ? 'backend' : kind];
    const headers = {
      'content-type': 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
    };
    for (const { path, body } of requestsFor(route)) {
      const answer = await fetch(site.url + path, {
        method: route.method,
        headers,
        body,
        redirect: 'manual',
      });
      const text = await answer.text();
      statuses.push(answer.status);
      if (answer.status >= 500 || /\bat \S+ \(\/.*\.js:\d+/.test(text))
        problems.push(
          `${answer.status} ${route.method} ${path.slice(0, 200)} ${body?.slice(0, 300) ?? ''}`,
        );
    }
  }
  const safe = routes.filter((route) => !SELF_HARMING.test(nameOf(route)));
  const all = (chosen) => Readable.from(chosen).forEach(probe, { concurrency: 6 });

  await all(safe.filter(({ method }) => method === 'POST'));
  await all(safe.filter(({ method }) => method === 'GET'));
  await all(safe.filter(({ method }) => method === 'PUT' || method === 'PATCH'));
  await actor(site, tokens.user).api.auth.me();
  await all(
    safe.filter(({ method }) => method === 'DELETE').sort((a, b) => b.path.length - a.path.length),
  );

  const log = readFileSync(site.platform.supervisor.get('compact').log.path, 'utf8');
  const errors = log.split('\n').filter((line) => /"level":"(error|fatal)"/.test(line));
  expect([...problems, ...errors.map((line) => line.slice(0, 330))]).toEqual([]);
  // Or the requests stop at the door, and show nothing.
  expect(statuses.filter((status) => status < 300).length).toBeGreaterThan(routes.length / 2);
}, 600_000);
