import {
  actor,
  administrator,
  eventually,
  newGame,
  sharedSite,
  TEST_PASSWORD,
  uniqueName,
} from '@playfield/testing';
import sharp from 'sharp';
import { form, hubOf, ids, label, newMember } from './hub-client';

const site = sharedSite();
const hub = hubOf(site);
let ada, bob, eve;

const status = async (who, ...request) => (await who.hub.send(...request)).status;
const download = async ({ url }) => (await fetch(site.url + url)).text();

beforeAll(async () => {
  [ada, bob, eve] = await Promise.all([1, 2, 3].map(() => newMember(site)));
});

it('registers, signs in and refuses as Strapi does, and tells an address to its owner alone', async () => {
  const username = uniqueName('hub');
  const account = { username, email: `${uniqueName('mail')}@example.com`, password: TEST_PASSWORD };
  const reason = async (path, body) => {
    const answer = await hub.send('POST', path, body);
    return `${answer.status} ${answer.body.data[0].messages[0].id}`;
  };
  const { user } = await hub.post('/auth/local/register', account);
  expect(user).toMatchObject({ username, email: account.email, blocked: false, confirmed: false });
  expect(user.role.name).toBe('developer');
  expect(await reason('/auth/local/register', { ...account, email: `x${account.email}` })).toBe(
    '400 Auth.form.error.username.taken',
  );
  const login = { identifier: account.email, password: TEST_PASSWORD };
  expect(await reason('/auth/local', { ...login, password: 'no' })).toBe(
    '400 Auth.form.error.invalid',
  );

  const token = (await hub.post('/auth/local', login)).jwt;
  expect(await hubOf(site, { token }).get('/users/me')).toEqual(user);
  expect(JSON.stringify(await hub.get(`/users/${user.id}`))).not.toContain(account.email);
  expect(await hub.get(`/users/count?_q=${account.email}`)).toBe(0);
  expect((await hub.send('POST', '/contents', { title: 'x' })).body).toMatchObject({
    statusCode: 403,
    error: 'Forbidden',
  });
  expect((await ada.hub.send('POST', '/users', account)).body).toMatchObject({
    statusCode: 403,
    message: expect.stringContaining('/hub/auth/local/register'),
  });

  const { id } = await actor(site, token).api.auth.me();
  await (await administrator(site)).api.auth.createBan({ user_id: id, reason: 'Spam' });
  await eventually(async () =>
    expect((await hubOf(site, { token }).send('GET', '/users/me')).status).toBe(401),
  );
  expect(await reason('/auth/local', login)).toBe('400 Auth.form.error.blocked');
  expect((await hub.get(`/users/${user.id}`)).blocked).toBe(true);
});

it('lets authors and co-authors write, and nobody else', async () => {
  const made = await ada.hub.post('/contents', { title: 'Yard', authors: [bob.number] });
  const path = `/contents/${made.id}`;
  expect(await eve.api.catalog.getContent({ id: made.id })).toMatchObject({
    published: true,
    open_source: true,
  });
  expect((await bob.hub.put(path, { ...made, title: 'Court' })).title).toBe('Court');
  expect(await status(eve, 'PUT', path, { title: 'Mine' })).toBe(403);
  expect(await status(bob, 'PUT', path, { authors: [ada.number, eve.number] })).toBe(403);
  expect(await status(ada, 'PUT', path, { starred: true })).toBe(403);
  expect(await status(ada, 'PUT', path, { title: 'Half', gamemodes: [2e9] })).toBe(400);
  expect(await status(bob, 'DELETE', path)).toBe(403);
  expect(ids((await ada.hub.put(path, { authors: [ada.number] })).authors)).toEqual([ada.number]);
  expect((await ada.hub.delete(path)).title).toBe('Court');
  expect(await status(ada, 'GET', path)).toBe(404);
});

it('keeps package files and dependencies as revisions', async () => {
  const base = await ada.hub.post('/contents', form({ title: 'Base' }, { 'a.txt': 'base' }));
  const data = { title: 'Mod', dependencies: [{ id: base.id, range: '^1.0.0' }] };
  const made = await ada.hub.post('/contents', form(data, { 'map.json': '{}', 'é.txt': 'one' }));
  const path = `/contents/${made.id}`;
  expect(made).toMatchObject({ version: '1.0.0', dependencies: [{ title: 'Base' }] });
  expect(made.package).toMatchObject([{ name: 'map.json', ext: '.json' }, { name: 'é.txt' }]);
  expect(await download(made.package[1])).toBe('one');
  expect((await ada.hub.put(path, made)).version).toBe('1.0.0');

  const next = await ada.hub.put(path, form({ version: '1.1.0' }, { 'é.txt': 'two' }));
  expect(await Promise.all(next.package.map(download))).toEqual(['{}', 'two']);
  const { dependencies } = await ada.api.catalog.getRevision({ id: made.id, number: 2 });
  expect(dependencies).toEqual([{ content_id: base.id, range: '^1.0.0' }]);
  expect(await ada.hub.put(path, { package: [next.package[0]], dependencies: [] })).toMatchObject({
    package: [{ name: 'map.json' }],
    dependencies: [],
  });
});

it('leaves neither content nor files behind when a form is refused', async () => {
  const title = uniqueName('broken');
  const files = { 'a.txt': title };
  const post = (body) => status(eve, 'POST', '/contents', body);
  expect(await post(form({ title, dependencies: [2e9] }, files))).toBe(404);
  expect(await post(form({ title, type: 'hat' }, files))).toBe(400);
  expect(await post(form({ title }, files, 'files.pakage'))).toBe(400);
  expect(await eve.hub.get(`/contents/count?title=${title}`)).toBe(0);
  expect((await eve.api.assets.getQuota()).assets).toBe(0);
});

it('nests comments, and lets only their authors edit them', async () => {
  const { id } = await ada.hub.post('/contents', { title: 'Talked of' });
  const first = await bob.hub.post('/comments', { content: String(id), text: 'First' });
  const reply = await eve.hub.post('/comments', { parent: first.id, text: 'Second' });
  expect(reply).toMatchObject({ content: { id }, parent: { id: first.id } });
  expect(await status(eve, 'PUT', `/comments/${first.id}`, { text: 'No' })).toBe(403);
  expect(await bob.hub.put(`/comments/${first.id}`, { text: 'Edited' })).toMatchObject({
    text: 'Edited',
    parent: null,
    children: [{ id: reply.id }],
  });
  await eve.hub.delete(`/comments/${reply.id}`);
  expect(await hub.get(`/comments/count?content=${id}`)).toBe(1);
});

it('invites the members of a team, and shows those who have accepted', async () => {
  const map = await ada.hub.post('/contents', { title: 'Home', type: 'map' });
  const fields = { name: 'Owls', tag: uniqueName('o'), homeMap: map.id, members: [bob.number] };
  const { id, members } = await ada.hub.post('/teams', fields);
  expect(ids(members)).toEqual([ada.number]);
  expect(await hub.get(`/teams/count?members=${bob.number}`)).toBe(0);
  await bob.api.player.joinTeam({ id });
  expect(ids(await hub.get(`/teams?members.username=${bob.username}`))).toEqual([id]);
  expect((await hub.get(`/contents/${map.id}`)).teamHome.name).toBe('Owls');
  expect(await status(bob, 'PUT', `/teams/${id}`, { name: 'Bats' })).toBe(403);
  expect((await ada.hub.put(`/teams/${id}`, { founder: bob.number })).founder.id).toBe(bob.number);
  const alone = await bob.hub.put(`/teams/${id}`, { members: [bob.number] });
  expect(ids(alone.members)).toEqual([bob.number]);
});

it('tells who plays which mode on which server, for games that the caller sees', async () => {
  const game = await newGame(ada);
  const mode = await label(ada.hub, 'gamemodes', 'race');
  await ada.api.game.updateSettings({ game: game.slug, modes: [mode.name] });
  const map = await ada.hub.post('/contents', { title: 'Arena', type: 'map' });
  const { id, token } = await ada.hub.post('/servers', {
    name: 'One',
    game: game.slug,
    host: '127.0.0.1',
    port: 7777,
    map: map.id,
    gamemode: mode.id,
  });
  const server = actor(site, token);
  await server.api.server.heartbeat({});
  const ticket = await bob.api.session.start({ game: game.slug });
  await server.api.session.validate({ token: ticket.token });

  const record = await hub.get(`/servers/${id}`);
  expect(record).toMatchObject({
    maxPlayers: 12,
    online: true,
    creator: { id: ada.number },
    players: [{ id: bob.number }],
    gamemode: { name: mode.name },
    map: { title: 'Arena' },
  });
  expect(record).not.toHaveProperty('token');
  const playing = `/users?serversPlaying.gamemode.name=${mode.name}`;
  expect(ids(await eve.hub.get(playing))).toEqual([bob.number]);
  await bob.api.player.block({ user_id: eve.id });
  expect(await eve.hub.get(playing)).toEqual([]);
  expect(await status(bob, 'PUT', `/servers/${id}`, { name: 'Two' })).toBe(403);
  expect(await status(bob, 'DELETE', `/servers/${id}`)).toBe(403);
  expect((await ada.hub.put(`/servers/${id}`, { ...record, maxPlayers: 4 })).maxPlayers).toBe(4);

  await ada.api.catalog.updateContent({ id: game.id, privacy: 'private' });
  expect(await hub.get(playing)).toEqual([]);
  expect((await hub.get(`/contents/${map.id}`)).servers).toEqual([]);
  expect((await hub.send('GET', `/servers/${id}`)).status).toBe(404);
  expect((await ada.hub.delete(`/servers/${id}`)).name).toBe('One');
});

it("saves a user's own model and avatar", async () => {
  const model = await ada.hub.post('/contents', { title: 'Ogre', type: 'model' });
  const create = { width: 4, height: 4, channels: 3, background: 'red' };
  const picture = { 'me.png': await sharp({ create }).png().toBuffer() };
  const path = `/users/${bob.number}`;
  await bob.hub.put(path, form({ model: model.id }, picture, 'files.avatar'));
  const seen = await hub.get(path);
  expect(seen).toMatchObject({ model: { title: 'Ogre' }, avatar: { mime: 'image/png' } });
  expect((await fetch(site.url + seen.avatar.url)).status).toBe(200);
  expect((await bob.hub.put(path, { ...seen, model: null })).model).toBeNull();
  expect(await status(ada, 'PUT', path, { model: model.id })).toBe(403);
});
