import { randomUUID } from 'node:crypto';
import {
  administrator,
  eventually,
  findTraces,
  newGuest,
  newStaff,
  newUser,
  outcomes,
  refusal,
  sharedSite,
  TEST_PASSWORD,
  visitor,
} from '@playfield/testing';
import { newWork, picture, revise, upload, watchStorage } from './files';

const site = sharedSite();
const { catalog } = visitor(site);
let admin, moderator, author, helper, reporter;

beforeAll(async () => {
  [admin, author, helper, reporter] = await Promise.all([
    administrator(site),
    newUser(site),
    newUser(site),
    newGuest(site),
  ]);
  moderator = await newStaff(site, admin, 'moderator');
});

const report = ({ id }, by = reporter) =>
  by.api.catalog.reportContent({ id, reason: 'Stolen', description: 'It is mine' });
const queueOf = async ({ id }, filters = {}) =>
  (await moderator.api.catalog.listQueue({ content_id: id, ...filters })).items;
const decide = ({ id }, action, fields = {}) =>
  moderator.api.catalog.moderate({ id, action, ...fields });
const reject = (work, fields = {}) =>
  decide(work, 'reject', { rejection_reason: 'tos', ...fields });
const reportsOn = async ({ id }, { api } = moderator) =>
  (await api.catalog.listReports({ content_id: id })).items;

describe('a report', () => {
  it('closes when its content is deleted', async () => {
    const work = await newWork(author);
    await report(work);

    await author.api.catalog.deleteContent({ id: work.id });

    expect(await reportsOn(work)).toMatchObject([{ status: 'closed' }]);
  });

  it('is open once for each user, and queues the content until it is settled', async () => {
    const work = await newWork(author);
    expect((await outcomes([report(work), report(work)])).sort()).toEqual(['CONFLICT', 'OK']);
    expect(await queueOf(work, { reported: true })).toMatchObject([
      { revision: null, open_reports: 1 },
    ]);
    const [{ id }] = await reportsOn(work);

    const closed = await moderator.api.catalog.updateReport({
      id,
      status: 'closed',
      notes: 'Asked',
    });

    expect(closed).toMatchObject({
      moderator_id: moderator.id,
      notes: 'Asked',
      resolved_at: expect.any(String),
    });
    expect(await queueOf(work)).toEqual([]);
    expect(await reportsOn(work, reporter)).toMatchObject([
      { status: 'closed', notes: null, moderator_id: null },
    ]);
    expect(await reportsOn(work, author)).toEqual([]);
  });

  it('cannot be made of what one does not see', async () => {
    expect((await refusal(report(await newWork(author, { privacy: 'private' })))).status).toBe(404);
  });
});

describe('a decision', () => {
  it('forwards a revision, then approves it and dismisses only the reports that it names', async () => {
    const work = await newWork(author);
    const revision = await revise(author, work);
    const [first] = [await report(work), await report(work, helper)];

    await decide(work, 'forward', { description: 'For the lawyers' });
    expect(await queueOf(work, { forwarded: true })).toMatchObject([
      { revision: { number: 1 }, held: false },
      {},
    ]);
    const action = await decide(work, 'approve', { report_ids: [first.id] });

    expect(action).toMatchObject({
      revision_id: revision.id,
      user_id: moderator.id,
      asset_delete: false,
      report_ids: [first.id],
    });
    expect((await reportsOn(work)).map(({ status }) => status)).toEqual(['open', 'invalid']);
    expect(await queueOf(work)).toMatchObject([{ revision: null }]);
    expect((await author.api.catalog.listModeratorActions({ id: work.id })).items).toMatchObject([
      { action: 'approve', user_id: null, report_ids: [] },
    ]);
  });

  it('rejects a revision, destroys its bytes and thumbnails, and keeps them out', async () => {
    const [work, image] = [await newWork(author, { open_source: true }), await picture()];
    const { id } = work;
    await author.api.catalog.addCoAuthor({ id, user_id: helper.id });
    await revise(author, work, { fine: randomUUID() });
    const { assets } = await revise(author, work, { 'bad.png': image });
    const copy = await upload(author, image, 'copy.png', { public: true });
    const stored = await watchStorage(assets[0].asset_id);
    const { id: reportId } = await report(work);
    expect(await stored()).toEqual(['file', 'thumbnail']);
    expect((await refusal(reject(work))).message).toMatch(/revision is required/);

    const action = await reject(work, { revision: 2, rejection_reason: 'dmca' });

    expect(action).toMatchObject({ asset_delete: true, penalty: false, report_ids: [reportId] });
    expect(await reportsOn(work)).toMatchObject([{ status: 'resolved', action_ids: [action.id] }]);
    expect((await catalog.listRevisions({ id })).items).toMatchObject([{ number: 1 }]);
    expect((await catalog.getClosure({ id })).packages).toMatchObject([{ number: 1 }]);
    expect(
      (await refusal(author.api.catalog.downloadFile({ id, number: 2, index: 0 }))).status,
    ).toBe(404);
    await eventually(async () => expect(await stored()).toEqual([]));
    expect((await fetch(site.url + copy.path)).status).toBe(404);
    expect((await refusal(upload(author, image))).message).toMatch(/moderator removed/);
    expect((await refusal(revise(helper, work, { 'new.png': image }))).message).toMatch(
      /moderator removed/,
    );
    await eventually(async () =>
      expect(
        (await admin.api.auth.listAuditLog({ action: 'content.reject', target_id: String(id) }))
          .items,
      ).toMatchObject([{ actor: { id: moderator.id }, details: { rejection_reason: 'dmca' } }]),
    );
  });

  it('can spare the bytes and be overturned, and restricts content that has nothing else', async () => {
    const work = await newWork(author, { open_source: true });
    await revise(author, work, { a: 'spared' });
    const file = { id: work.id, number: 1, index: 0 };

    await reject(work, { asset_delete: false });
    expect((await refusal(catalog.getContent({ id: work.id }))).status).toBe(404);

    await decide(work, 'approve', { restricted: false });
    expect(await (await catalog.downloadFile(file)).text()).toBe('spared');
  });

  it("bans a comment's author", async () => {
    const troll = await newGuest(site);
    const comment = await troll.api.catalog.addComment({
      id: (await newWork(author)).id,
      text: 'Rude',
    });

    const { bans, revision_id } = await reject(comment, { penalty: true, ban_days: 3 });

    expect([revision_id, bans]).toMatchObject([null, [{ status: 'imposed' }]]);
    expect((await admin.api.auth.listBans({ user_id: troll.id })).items).toMatchObject([
      { id: bans[0].ban_id, admin_id: moderator.id, active: true, expires_at: expect.any(String) },
    ]);
    await eventually(async () => expect((await refusal(troll.api.auth.me())).code).toBe('BANNED'));
  });

  it('gives a moderator no ban that they could not make themselves', async () => {
    const { bans } = await reject(await newWork(admin), { penalty: true });

    expect(bans).toMatchObject([
      { status: 'refused', refusal: expect.stringMatching(/Only an admin/) },
    ]);
  });

  it.each([
    [{ action: 'reject' }, /rejection_reason is required/],
    [{ action: 'approve', penalty: true }, /only with the action reject/],
    [{ action: 'approve', report_ids: [2_000_000_000] }, /not an open one/],
  ])('leaves no record if it is %j', async (fields, message) => {
    const { id } = await newWork(author);

    expect((await refusal(moderator.api.catalog.moderate({ id, ...fields }))).message).toMatch(
      message,
    );
    expect((await moderator.api.catalog.listModeratorActions({ id })).items).toEqual([]);
  });
});

it('restricts a comment, and shows it again', async () => {
  const { id } = await newWork(author);
  const comment = await reporter.api.catalog.addComment({ id, text: 'Spam' });
  const shownWhen = async (restricted) => {
    await moderator.api.catalog.restrictContent({ id: comment.id, restricted });
    return (await catalog.listComments({ id })).items.length;
  };

  expect([await shownWhen(true), await shownWhen(false)]).toEqual([0, 1]);
});

it("takes one user's asset down, out of their revisions too, and leaves another's copy", async () => {
  const [bytes, work] = [randomUUID(), await newWork(author)];
  const theirs = await upload(helper, bytes);
  const [{ asset_id }] = (await revise(author, work, { a: bytes })).assets;

  await moderator.api.assets.takeDown({ id: asset_id, reason: 'Not theirs' });

  await eventually(async () =>
    expect((await catalog.getRevision({ id: work.id, number: 1 })).assets[0].removed).toBe(true),
  );
  expect(await (await helper.api.assets.download(theirs)).text()).toBe(bytes);
});

it('erases uploads, reports and downloads with an account, and keeps the files of its public work', async () => {
  const user = await newUser(site);
  const mark = user.username;
  const [kept, draft, banned] = await Promise.all(
    [{ open_source: true }, { published: false }, {}].map((fields) => newWork(user, fields)),
  );
  await upload(user, `loose ${mark}`, `${mark}.txt`, { source: mark, public: true });
  await revise(user, kept, { a: 'kept' });
  await revise(user, draft, { [mark]: `draft ${mark}` }, { notes: mark });
  await revise(user, banned, { a: randomUUID() });
  await reject(banned, {
    description: `${mark} knows why`,
    penalty: true,
    ban_privileges: ['host'],
  });
  const other = await newWork(author, { open_source: true });
  await revise(author, other, { a: 'a' });
  await user.api.catalog.downloadFile({ id: other.id, number: 1, index: 0 });
  await user.api.catalog.reportContent({ id: other.id, reason: `I am ${mark}` });
  expect((await user.api.auth.export()).services.catalog).toMatchObject({
    reports: [{ content_id: other.id }],
    downloads: [{ content_id: other.id }],
    moderation_of_contents: [{ action: 'reject' }],
  });

  await user.api.auth.erase({ password: TEST_PASSWORD });

  await eventually(async () => {
    const places = await findTraces(site, [user.id, mark]);
    expect(places.filter((place) => /^(catalog|assets|storage)/.test(place))).toEqual([]);
  });
  expect(await (await catalog.downloadFile({ id: kept.id, number: 1, index: 0 })).text()).toBe(
    'kept',
  );
});
