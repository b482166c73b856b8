import { request } from 'node:http';
import {
  administrator,
  asUpload,
  eventually,
  newTrackName,
  newUser,
  outcomes,
  refusal,
  sharedSite,
  TEST_PASSWORD,
  trackFiles,
  trackZip,
  visitor,
  zipOf,
} from '@playfield/testing';

const site = sharedSite();
const ID = /track\.([23789acefghjkmnprstuv]{3}-?){3}/;
let maker, stranger;

beforeAll(async () => {
  [maker, stranger] = await Promise.all([newUser(site), newUser(site)]);
});

const bearer = ({ token }) => ({ authorization: `Bearer ${token}` });
const send = (path, init) =>
  fetch(`${site.url}/rallysport-content/${path}`, { redirect: 'manual', ...init });
const read = async (path, init) => (await send(path, init)).json();
const add = async (plan, more) =>
  maker.api.tracks.upload({ file: asUpload(await trackZip(plan)), ...more });

function post(path, fields, headers) {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  return send(path, { method: 'POST', body, headers });
}

async function upload(zip, headers = bearer(maker)) {
  const response = await post('tracks/', { rallysported_track_file: asUpload(zip) }, headers);
  const { searchParams } = new URL(response.headers.get('location') ?? '/', site.url);
  return { status: response.status, ...Object.fromEntries(searchParams) };
}

it('serves a track as metadata, JSON, zip and SVG, and counts only the requests for data', async () => {
  const name = newTrackName();
  const files = trackFiles({ name, manifesto: '0 1 1 5\n\n99' });
  const { status, id } = await upload(await zipOf(files));
  const [metadata] = await read(`tracks/?metadata=1&id=${id.slice('track.'.length)}`);
  const { creatorID } = metadata;

  expect([status, id]).toEqual([303, expect.stringMatching(ID)]);
  expect(metadata).toEqual({
    name,
    id,
    creatorID: expect.stringMatching(/^user\./),
    width: 64,
    height: 64,
  });
  expect(await read('tracks/?metadata=1')).toContainEqual(metadata);
  expect(await read(`users/?metadata=1&id=${creatorID}`)).toEqual([{ id: creatorID }]);
  expect(await (await send('tracks/')).text()).toContain(name);
  expect(await (await send(`tracks/?svg=1&id=${id}`)).text()).toContain('points="896,512 ');
  expect(await read(`tracks/?json=1&id=${id}`)).toEqual([
    {
      container: Object.values(files)[0].toString('base64'),
      manifesto: '0 1 1 5\r\n99\r\n',
      meta: { internalName: name, displayName: name, width: 64, height: 64, id, creatorID },
    },
  ]);
  const zip = await send(`tracks/?zip=1&id=${id}`);
  expect(Object.fromEntries(zip.headers)).toMatchObject({
    'content-disposition': `attachment; filename="${name.toUpperCase()}.ZIP"`,
    'access-control-allow-origin': '*',
  });
  await send(`tracks/?zip=1&id=${id}`, { method: 'HEAD' });
  const track = await visitor(site).tracks.get({ id });
  expect(track.download_count).toBe(2);
  expect(await visitor(site).catalog.getContent({ id: track.content_id })).toMatchObject({
    name,
    type: 'map',
  });
  expect((await upload(Buffer.from(await zip.arrayBuffer()))).error).toBe(
    `This is a duplicate of ${name} (${id}).`,
  );
});

it('answers in its own shape what is malformed, unknown or refused, and keeps nothing of it', async () => {
  for (const [path, responseCode] of [
    ['tracks/?json=1', 400],
    ['tracks/?zip=1&id=track.xxx-xxx-xxx', 400],
    ['tracks/?json=1&id=222-222-222', 404],
    ['users/?metadata=1&id=222-222-222', 404],
    ['cars/', 404],
  ])
    expect(await read(path)).toEqual({ responseCode, errorMessage: expect.any(String) });
  const { name } = await add();
  const other = await newUser(site);

  expect(await upload(await trackZip({ name }), bearer(other))).toMatchObject({
    status: 303,
    form: 'add',
    error: expect.stringMatching(/must be unique/),
  });
  expect((await upload(Buffer.alloc(317_441), bearer(other))).error).toBe(
    'The file is over 310 KiB.',
  );
  expect((await upload(Buffer.from('no zip'), bearer(other))).error).toMatch(/not a zip/);
  const asJson = await post(
    'tracks/',
    { rallysported_track_file: asUpload(await trackZip({ side: 32 })) },
    { ...bearer(other), accept: 'application/json' },
  );
  expect(await asJson.json()).toMatchObject({ responseCode: 400, rule: 'MAASTO' });
  expect((await other.api.assets.getQuota()).assets).toBe(0);
});

it('gives a name to one of six who race for it, and frees it and its hash on deletion', async () => {
  const name = newTrackName();
  const results = await outcomes(Array.from({ length: 6 }, () => add({ name })));
  expect(results.sort()).toEqual([...Array(5).fill('CONFLICT'), 'OK']);

  const [{ id }] = (await maker.api.tracks.list({ mine: true })).items;
  const zip = Buffer.from(await (await send(`tracks/?zip=1&id=${id}`)).arrayBuffer());
  const remove = async (headers) =>
    (await send(`tracks/?id=${id}`, { method: 'DELETE', headers })).status;
  expect([await remove({}), await remove(bearer(stranger)), await remove(bearer(maker))]).toEqual([
    401, 403, 204,
  ]);
  expect((await send(`tracks/?json=1&id=${id}`)).status).toBe(404);
  expect((await upload(zip, bearer(stranger))).id).toMatch(ID);
});

it("takes its visibility from the catalog's privacy and moderation", async () => {
  const { id, content_id } = await add({}, { privacy: 'unlisted' });
  const standing = async () => [
    (await maker.api.tracks.get({ id })).visibility,
    (await send(`tracks/?zip=1&id=${id}`)).status,
    (await visitor(site).tracks.list({ limit: 100 })).items.some((track) => track.id === id),
  ];

  expect(await standing()).toEqual(['unlisted', 200, false]);
  await maker.api.catalog.updateContent({ id: content_id, privacy: 'private' });
  expect(await standing()).toEqual(['private', 404, false]);
  await maker.api.catalog.updateContent({ id: content_id, privacy: 'public' });
  expect(await standing()).toEqual(['public', 200, true]);
  await (
    await administrator(site)
  ).api.catalog.restrictContent({ id: content_id, restricted: true });
  expect(await standing()).toEqual(['hidden', 404, false]);
});

it('takes its cookie from its own pages, and for nothing else', async () => {
  const credentials = { login: maker.username, password: TEST_PASSWORD };
  const game = `http://game.localhost:${new URL(site.url).port}`;
  expect((await post('login/', credentials, { origin: game })).status).toBe(403);
  const set = (await post('login/', credentials, { origin: site.url })).headers.get('set-cookie');
  const [cookie] = set.split(';');
  const zip = await trackZip();

  expect(set).toMatch(/^PHPSESSID=[\w-]+; Path=\/rallysport-content; .*HttpOnly; SameSite=Lax/);
  for (const from of [{ origin: game }, { origin: 'null' }, { 'sec-fetch-site': 'same-site' }])
    expect((await upload(zip, { cookie, ...from })).status).toBe(403);
  for (const headers of [{ cookie }, { authorization: `Bearer ${cookie.split('=')[1]}` }])
    expect((await fetch(`${site.url}/v1/me`, { headers })).status).toBe(401);
  const onGameOrigin = await new Promise((resolve) => {
    const headers = { cookie, host: new URL(game).host };
    request(`${site.url}/rallysport-content/login/`, { headers }, resolve).end();
  });
  expect(onGameOrigin.resume().statusCode).toBe(404);
  const { id } = await upload(zip, { cookie, origin: site.url });
  expect((await send(`tracks/?id=${id}`, { method: 'DELETE', headers: { cookie } })).status).toBe(
    204,
  );

  await post('logout/', {}, { cookie });
  await eventually(async () =>
    expect((await send(`tracks/?id=${id}`, { method: 'DELETE', headers: { cookie } })).status).toBe(
      401,
    ),
  );
  expect((await refusal(visitor(site).tracks.get({ id }))).status).toBe(404);
});

it("keeps an erased uploader's public track under nobody's id", async () => {
  const { id, creator_id } = await add();
  expect((await maker.api.auth.export()).services.catalog.track_user).toMatchObject([
    { id: creator_id },
  ]);

  await (await administrator(site)).api.auth.eraseUser({ user_id: maker.id });

  await eventually(async () => {
    const [{ meta }] = await read(`tracks/?json=1&id=${id}`);
    expect(meta.creatorID).toBe('user.xxx-xxx-xxx');
  });
  expect((await send(`users/?metadata=1&id=${creator_id}`)).status).toBe(404);
});
