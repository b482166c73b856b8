import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import {
  administrator,
  asUpload,
  eventually,
  newGame,
  newUser,
  outcomes,
  refusal,
  sqlAs,
  startTestPlatform,
  visitor,
  zipOf,
} from '@playfield/testing';
import { finished, mapZip } from '../archive/archive';
import { newWork, revise, upload } from './files';

let site, admin, author, catalog;

beforeAll(async () => {
  site = await startTestPlatform({ PLAYFIELD_QUOTA_MIB: '1', PLAYFIELD_REVIEW: 'before' }, [
    'assets',
    'auth',
    'catalog',
  ]);
  [admin, author] = await Promise.all([administrator(site), newUser(site)]);
  catalog = visitor(site).catalog;
}, 240_000);
afterAll(() => site.stop());

function listing(folder) {
  const path = join(site.settings.data, folder);
  return existsSync(path) ? readdirSync(path) : [];
}

async function restart(name, whileDown) {
  const service = site.platform.supervisor.get(name);
  await service.stop();
  await whileDown().finally(() => service.start());
}

describe('storage', () => {
  it('keeps nothing of an upload that is broken off', async () => {
    const headers = {
      authorization: `Bearer ${author.token}`,
      'content-type': 'multipart/form-data; boundary=x',
    };
    const outgoing = request(`${site.url}/v1/assets`, { method: 'POST', headers });
    outgoing.on('error', () => undefined);
    outgoing.write('--x\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n');
    outgoing.write(randomBytes(300_000));
    await eventually(() => expect(listing('spool')).toHaveLength(1));

    outgoing.destroy();

    await eventually(() => expect(listing('spool')).toEqual([]));
    expect(await author.api.assets.getQuota()).toMatchObject({ assets: 0 });
  });

  it('holds a quota against racing uploads, and gives deleted assets up for new ones', async () => {
    const user = await newUser(site);
    const send = (size = 400_000) => upload(user, randomBytes(size));

    const results = await outcomes(Array.from({ length: 8 }, () => send()));

    expect(results.sort()).toEqual(['OK', 'OK', ...Array(6).fill('QUOTA_EXCEEDED')]);
    expect((await refusal(send(20_000_000))).message).toMatch(/you use 0.8 of 1 MiB/);
    const [{ id }] = (await user.api.assets.list()).items;
    await user.api.assets.delete({ id });
    await send();
    expect((await refusal(user.api.assets.restore({ id }))).status).toBe(404);
  });

  it('counts a build as it is unpacked, until its version is withdrawn', async () => {
    const { id, slug: game } = await newGame(author);
    const file = asUpload(await zipOf({ 'index.html': ' '.repeat(600_000) }));
    const publish = () => author.api.catalog.addVersion({ game, file });
    await publish();
    expect((await refusal(publish())).code).toBe('QUOTA_EXCEEDED');

    await author.api.catalog.withdrawRevision({ id, number: 1 });

    expect((await eventually(publish)).version).toBe(2);
  });

  it('is swept of what was deleted long ago, orphaned or left unfinished, and of nothing else', async () => {
    const before = listing('assets/files');
    const ages = { deleted_at: '8 days', orphaned_at: '2 days', created_at: '3 hours' };
    const [lately, ...doomed] = await Promise.all([0, 1, 2, 3].map(() => upload(author)));
    await author.api.assets.delete({ id: lately.id });

    await restart('assets', async () => {
      for (const [index, [column, age]] of Object.entries(ages).entries()) {
        const unfinished = column === 'created_at' ? ', stored_at = NULL' : '';
        const sql = `UPDATE assets SET ${column} = now() - $2::interval ${unfinished} WHERE id = $1`;
        await sqlAs(site, 'assets', sql, [doomed[index].id, age]);
      }
    });

    await eventually(() =>
      expect(listing('assets/files').filter((name) => !before.includes(name))).toHaveLength(1),
    );
    await author.api.assets.restore({ id: lately.id });
    expect((await author.api.assets.download({ id: lately.id })).status).toBe(200);
  });
});

describe('with review before publication', () => {
  it('a work and each of its revisions are hidden until they are approved', async () => {
    const { id, name, held } = await newWork(author, { open_source: true });
    await revise(author, { id }, { a: 'one' });
    const file = (number) => catalog.downloadFile({ id, number, index: 0 });
    const queue = async () => (await admin.api.catalog.listQueue({ content_id: id })).items;
    const reach = async () => [
      (await catalog.listContents({ q: name })).items.length,
      ...(await outcomes([
        catalog.getContent({ id }),
        catalog.listComments({ id }),
        file(1),
        file(2),
      ])),
    ];
    expect([held, ...(await reach())]).toEqual([true, 0, ...Array(4).fill('NOT_FOUND')]);
    expect(await queue()).toMatchObject([{ held: true }, { held: true }]);

    await admin.api.catalog.moderate({ id, action: 'approve' });
    await revise(author, { id }, { a: 'two' });
    expect(await reach()).toEqual([1, 'OK', 'OK', 'OK', 'NOT_FOUND']);

    await admin.api.catalog.moderate({ id, revision: 2, action: 'approve' });
    expect(await (await file(2)).text()).toBe('two');
    expect(await queue()).toEqual([]);
  });
});

it('imposes a penalty that was ordered while the auth service was down, once', async () => {
  const { id } = await newWork(author);

  await restart('auth', async () => {
    const { bans } = await admin.api.catalog.moderate({
      id,
      action: 'reject',
      rejection_reason: 'illegal',
      penalty: true,
    });
    expect(bans).toMatchObject([{ status: 'pending' }]);
  });

  const imposed = async () => {
    const { items } = await admin.api.catalog.listModeratorActions({ id });
    expect(items[0].bans).toMatchObject([{ status: 'imposed' }]);
  };
  await eventually(imposed);
  // As if the answer had been lost on its way back.
  await sqlAs(site, 'catalog', `UPDATE action_bans SET status = 'pending', ban_id = NULL`);
  await eventually(imposed);
  expect((await admin.api.auth.listBans({ user_id: author.id })).items).toHaveLength(1);
});

describe('an upload to the archive', () => {
  it('outlasts a catalog that is away and a killed indexer, and then waits for review', async () => {
    const user = await newUser(site);
    const assets = site.platform.supervisor.get('assets');
    let job;
    await restart('catalog', async () => {
      job = await user.api.archive.upload({ file: asUpload(await mapZip('DM-Durable')) });
      await eventually(async () =>
        expect((await user.api.archive.getUpload(job)).hash).not.toBeNull(),
      );
      await assets.stop('SIGKILL');
    });
    await sqlAs(site, 'assets', 'UPDATE archive_jobs SET due_at = now()');
    await assets.start();

    const { state, hash } = await finished(user, job);
    expect(state).toBe('indexed');
    expect((await user.api.archive.get({ hash })).files).toHaveLength(2);
    expect((await refusal(visitor(site).archive.get({ hash }))).status).toBe(404);
  });
});
