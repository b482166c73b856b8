import { administrator, eventually, sharedSite, uniqueName } from '@playfield/testing';
import { hubOf, ids, label, newMember } from './hub-client';

const site = sharedSite();
const hub = hubOf(site);
const mark = uniqueName('mark');
let ada, bob, eve, admin, free, closed, mode, alpha, beta, gamma;

const titles = async (query) =>
  (await hub.get(`/contents?description=${mark}&${query}`)).map(({ title }) => title).join(' ');

beforeAll(async () => {
  admin = await administrator(site);
  [ada, bob, eve] = await Promise.all([1, 2, 3].map(() => newMember(site)));
  free = await label(ada.hub, 'licenses', 'z-free');
  closed = await label(ada.hub, 'licenses', 'a-closed');
  mode = await label(ada.hub, 'gamemodes', 'ctf');
  const add = (who, fields) => who.hub.post('/contents', { description: mark, ...fields });
  alpha = await add(ada, { title: 'Alpha', type: 'map', license: free.id, gamemodes: [mode.id] });
  beta = await add(ada, {
    title: 'beta',
    type: 'model',
    license: closed.id,
    authors: [bob.number],
  });
  gamma = await add(bob, { title: 'Gamma_100%', type: 'map', dependencies: [beta.id] });
  await bob.api.catalog.vote({ id: alpha.id, vote: 'up' });
  await eve.api.catalog.vote({ id: beta.id, vote: 'down' });
  await admin.api.catalog.starContent({ id: gamma.id, starred: true });
  await bob.hub.post('/comments', { content: alpha.id, text: 'Fine lighting' });
});

it('gives a record with its relations, one level deep', async () => {
  const record = await hub.get(`/contents/${alpha.id}`);
  expect(record).toMatchObject({
    title: 'Alpha',
    rating: 5,
    authors: [{ id: ada.number, username: ada.username }],
    license: { name: free.name },
    gamemodes: [{ name: mode.name }],
    comments: [{ text: 'Fine lighting' }],
    package: [],
    teamHome: null,
    servers: [],
  });
  expect(record.license).not.toHaveProperty('contents');
  expect(ids((await hub.get(`/contents/${beta.id}`)).dependents)).toEqual([gamma.id]);
  expect(await hub.get(`/users/${bob.number}`)).toMatchObject({
    contents: [{ id: beta.id }, { id: gamma.id }],
    comments: [{ text: 'Fine lighting' }],
  });
});

it.each([
  ['starred=true', 'Gamma_100%'],
  ['type=map&type=model', 'Alpha beta Gamma_100%'],
  ['type_ne=map', 'beta'],
  ['title_in=Alpha&title_in=beta', 'Alpha beta'],
  ['title_nin=Alpha&title_nin=beta', 'Gamma_100%'],
  ['rating_gt=0', 'Alpha'],
  ['rating_gte=0&rating_lt=5', 'beta'],
  ['rating_lte=5', 'Alpha beta'],
  ['rating_null=true', 'Gamma_100%'],
  ['title_contains=ALP', 'Alpha'],
  ['title_contains=%25', 'Gamma_100%'],
  ['title_contains=alp&title_contains=bet', 'Alpha beta'],
  ['title_containss=A', 'Alpha'],
  ['title_ncontains=B', 'Alpha Gamma_100%'],
  ['title_ncontainss=B', 'Alpha beta Gamma_100%'],
  ['created_at_gt=2020-01-01&updated_at_lt=2999-01-01T00:00:00+02:00&type=model', 'beta'],
  ['license_null=true', 'Gamma_100%'],
  ['license.name_contains=closed', 'beta'],
  ['comments.text_contains=lighting', 'Alpha'],
  ['dependencies.license.name_contains=closed', 'Gamma_100%'],
  ['_q=GAMMA', 'Gamma_100%'],
  ['_where[_or][0][type]=model&_where[_or][1][starred]=true', 'beta Gamma_100%'],
  ['_where[0][type]=map&_where[1][starred]=false', 'Alpha'],
  ['_where={"_or":[[{"type":"map"},{"starred":true}],{"rating":0}]}', 'beta Gamma_100%'],
  ['_sort=title:DESC', 'Gamma_100% beta Alpha'],
  ['_sort=rating:desc,title', 'Alpha beta Gamma_100%'],
  ['_sort=type,id:desc', 'Gamma_100% Alpha beta'],
  ['_sort=license.name', 'beta Alpha Gamma_100%'],
  ['_start=1&_limit=1', 'beta'],
  ['_limit=-1', 'Alpha beta Gamma_100%'],
  ['_limit=0', ''],
])('lists %s', async (query, expected) => {
  expect(await titles(query)).toBe(expected);
});

it('follows relations across services, in both directions, and counts alike', async () => {
  expect(await titles(`authors.username=${bob.username}`)).toBe('beta Gamma_100%');
  expect(await titles(`comments.author=${bob.number}`)).toBe('Alpha');
  expect(await titles(`created_at=${alpha.created_at}&type=map`)).toBe('Alpha');
  expect(ids(await hub.get(`/users?contents.gamemodes.name=${mode.name}`))).toEqual([ada.number]);
  expect(await hub.get(`/contents/count?authors=${ada.number}&_limit=1`)).toBe(2);
});

it.each([
  ['/contents?colour=red', 'no field "colour"'],
  ['/contents?constructor=1', 'no field "constructor"'],
  ['/contents?id=abc', 'whole number'],
  ['/contents?title[a]=b', 'takes text'],
  ['/contents?created_at_gt=2026-02-30', 'a date'],
  ['/contents?_sort=title:up', 'no order'],
  ['/contents?_sort=authors.username', 'cannot be sorted'],
  ['/contents?_limit=10001', 'limit must be'],
  ['/contents?_start=-1', 'start must be'],
  ['/contents?_where={', 'not valid JSON'],
  ['/contents?authors.contents.authors.contents.authors=1', 'more than 4 relations'],
  [`/contents?${'title_contains=a&'.repeat(51)}`, 'at most 50 conditions'],
  ['/users?email_contains=@', 'no field'],
  ['/users/count?password_null=false', 'no field'],
  ['/users?_sort=email', 'no field'],
  ['/contents?authors.email_contains=a', 'no field'],
])('refuses %s', async (path, reason) => {
  expect((await hub.send('GET', path)).body).toEqual({
    statusCode: 400,
    error: 'Bad Request',
    message: expect.stringContaining(reason),
  });
});

it('lets no list, filter, count or relation reach content that has been hidden', async () => {
  const title = uniqueName('secret');
  const license = await label(eve.hub, 'licenses', 'own');
  const secret = await eve.hub.post('/contents', {
    title,
    type: 'map',
    license: license.id,
    dependencies: [alpha.id],
  });
  const user = await eve.hub.post('/contents', { title: 'Open', dependencies: [secret.id] });
  await eve.hub.post('/comments', { content: secret.id, text: title });
  const team = await eve.hub.post('/teams', {
    name: 'T',
    tag: title.slice(-8),
    homeMap: secret.id,
  });
  const paths = [
    `/contents/count?_q=${title}`,
    `/contents/count?dependencies.title=${title}`,
    `/contents/count?dependents=${secret.id}`,
    `/comments/count?text=${title}`,
    `/users/count?contents.title=${title}`,
    `/users/count?comments.text=${title}`,
    `/licenses/count?id=${license.id}&contents_null=false`,
    `/teams/count?homeMap=${secret.id}`,
    `/teams/count?id=${team.id}&homeMap_null=false`,
  ];
  const counts = (client) => Promise.all(paths.map((path) => client.get(path)));
  expect(await counts(hub)).toEqual(paths.map(() => 1));

  await eve.api.catalog.updateContent({ id: secret.id, privacy: 'private' });
  expect(await counts(hub)).toEqual(paths.map(() => 0));
  expect(await counts(bob.hub)).toEqual(paths.map(() => 0));
  expect(await counts(eve.hub)).toEqual(paths.map(() => 1));
  expect((await hub.send('GET', `/contents/${secret.id}`)).status).toBe(404);
  for (const path of [`/users/${eve.number}`, `/teams/${team.id}`, `/contents/${user.id}`])
    expect(JSON.stringify(await hub.get(path))).not.toContain(title);

  await eve.api.catalog.updateContent({ id: secret.id, privacy: 'unlisted' });
  expect((await hub.get(`/contents/${secret.id}`)).comments).toHaveLength(1);
  expect(await counts(hub)).toEqual([0, 1, 0, 0, 0, 0, 0, 1, 1]);
});

it("hides an author's content from someone they have blocked", async () => {
  await bob.api.player.block({ user_id: eve.id });
  await eventually(async () => expect(await eve.hub.get(`/contents/count?id=${gamma.id}`)).toBe(0));
});

it('gives a page whose texts do not fit in one message between services', async () => {
  const title = uniqueName('long');
  const description = '語'.repeat(10_000);
  const create = () => ada.api.catalog.createContent({ name: title, description, published: true });
  const created = ids(await Promise.all(Array.from({ length: 40 }, create)));
  expect(ids(await hub.get(`/contents?title=${title}`))).toEqual(created.sort((a, b) => a - b));
});

describe('GraphQL', () => {
  it('reads the same data, with arguments on relations', async () => {
    const { body } = await bob.hub.graphql(
      `query ($where: JSON, $id: ID!) {
        contents(where: $where, sort: "title:desc", start: 1) { title license { name } }
        user(id: $id) {
          last: contents(where: $where, sort: "title:desc", limit: 1) { title authors { username } }
          second: contents(start: 1, limit: 1) { title }
        }
        contentsConnection(where: $where, limit: 1) { values { id } aggregate { count } }
        me { username }
      }`,
      { where: { description: mark }, id: ada.number },
    );
    expect(body).toEqual({
      data: {
        contents: [
          { title: 'beta', license: { name: closed.name } },
          { title: 'Alpha', license: { name: free.name } },
        ],
        user: {
          last: [
            {
              title: 'beta',
              authors: expect.arrayContaining([{ username: bob.username }]),
            },
          ],
          second: [{ title: 'beta' }],
        },
        contentsConnection: { values: [{ id: String(alpha.id) }], aggregate: { count: 3 } },
        me: { username: bob.username },
      },
    });
  });

  it('batches: 40 records with 8 relations each stay within the 300 look-ups of a request', async () => {
    const title = uniqueName('many');
    const create = () => bob.api.catalog.createContent({ name: title, published: true });
    await Promise.all(Array.from({ length: 40 }, create));
    const lists = 'authors package gamemodes comments dependencies dependents servers license';
    const fields = lists.replace(/\w+/g, '$& { id }');
    const { body } = await hub.graphql(`{ contents(where: { title: "${title}" }) { ${fields} } }`);
    expect(body.data.contents.map(({ authors }) => authors.length)).toEqual(Array(40).fill(1));

    const loop = 'contents { authors { contents { authors { contents { authors { id } } } } } }';
    const costly = await hub.graphql(`{ user(id: ${bob.number}) { ${loop} } }`);
    expect(costly).toMatchObject({
      status: 400,
      body: { errors: [{ message: expect.stringContaining('costs too much') }] },
    });
  });

  it('describes itself to tools', async () => {
    const { getIntrospectionQuery, buildClientSchema } = await import('graphql');
    const { body } = await hub.graphql(getIntrospectionQuery());
    expect(buildClientSchema(body.data).getType('Content')).toBeDefined();
  });

  it.each([
    ['{ users { email } }', 'Cannot query field "email"'],
    ['{ users(where: { email_contains: "@" }) { id } }', 'no field'],
    [`{ comments { ${'parent { '.repeat(8)} id ${'}'.repeat(10)}`, 'at most 8 deep'],
    ['{ me { ...A } } fragment A on UsersPermissionsUser { ...A }', 'at most 500 fields'],
    ['{ a'.repeat(2_400), /deep|Syntax/],
    ['mutation { deleteContent }', 'only reads'],
  ])('refuses bad query %#', async (query, reason) => {
    expect((await hub.graphql(query)).body.errors[0].message).toMatch(reason);
  });
});
