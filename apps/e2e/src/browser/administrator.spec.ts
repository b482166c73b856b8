import { randomUUID } from 'node:crypto';
import {
  administrator,
  eventually,
  newUser,
  refusal,
  sharedSite,
  sqlAs,
  TEST_PASSWORD,
  uniqueName,
  visitor,
} from '@playfield/testing';
import { expectAccessible } from './audit';
import { act, answer, button, describeInBrowser, fill, link, resume, signIn } from './portal';

const site = sharedSite();

describeInBrowser('an administrator', (visit) => {
  let admin, ann;
  beforeAll(async () => {
    [admin, ann] = await Promise.all([administrator(site), newUser(site)]);
  });

  it('manages a user, decides on a report, and looks after the platform', async () => {
    const { page, problems } = await visit(site);
    const [first, username] = [uniqueName('new'), uniqueName('renamed')];
    const logIn = () => visitor(site).auth.login({ login: username, password: TEST_PASSWORD });
    await signIn(page, { ...admin, password: site.admin.password });
    await link(page, 'Admin').click();

    await button(page, 'New user').click();
    await answer(page, 'Create', { Username: first, Password: TEST_PASSWORD });
    await fill(page, { 'Search by name or e-mail': first });
    await page.waitForURL(/q=new/);
    await act(page, first, 'Edit');
    await answer(page, 'Save', { Username: username });
    await fill(page, { 'Search by name or e-mail': username });
    await page.waitForURL(/q=renamed/);
    await act(page, username, 'Block');
    await answer(page, 'Block', { Reason: 'Cheating' });
    await page.getByRole('row', { name: username }).getByText('Blocked').waitFor();
    await expectAccessible(page);
    expect(await refusal(logIn())).toMatchObject({
      code: 'BANNED',
      details: { reason: 'Cheating' },
    });
    await act(page, username, 'Unblock');
    await page.getByText(`${username} is unblocked.`).waitFor();
    await logIn();
    await act(page, username, 'Delete');
    await answer(page, 'Delete');
    await page.getByText('Nobody matches').waitFor();

    await link(page, 'Admins').click();
    await page.getByRole('row', { name: admin.username }).waitFor();
    await link(page, 'Roles').click();
    await button(page, 'New role').click();
    await page.getByRole('checkbox', { name: 'audit' }).check();
    await expectAccessible(page);
    const role = `auditor${ann.id.slice(0, 8)}`;
    await answer(page, 'Save', { Name: role });
    await act(page, role, 'Delete');
    await answer(page, 'Delete');
    await link(page, 'Invites').click();
    await button(page, 'New invite').click();
    await answer(page, 'Create', { Uses: 37 });
    await page.getByText('0 of 37 used').waitFor();

    const item = await ann.api.catalog.createContent({
      name: uniqueName('spam'),
      type: 'hat',
      description: '',
      published: true,
    });
    await admin.api.catalog.reportContent({ id: item.id, reason: 'Spam' });
    await page.goto('/admin/moderation?show=reported');
    const reported = page.getByRole('listitem').filter({ hasText: item.name });
    // Other tests' cases may come before it.
    await eventually(async () => {
      await page.getByRole('contentinfo').scrollIntoViewIfNeeded();
      expect(await reported.count()).toBe(1);
    }, 60_000);
    await button(reported, 'Reject').click();
    await page.getByLabel('Ban its author').check();
    await answer(page, 'Reject', { Days: 1 });
    expect((await refusal(visitor(site).catalog.getContent({ id: item.id }))).status).toBe(404);
    await link(page, 'Bans').click();
    await link(page, ann.username).waitFor();
    await expectAccessible(page);
    await button(page.getByRole('listitem').filter({ hasText: ann.username }), 'Lift').click();
    await page.getByText('The ban is lifted.').waitFor();

    await page.goto(`/admin/audit?actor=${admin.id}&action=ban.lift`);
    await page.getByRole('row', { name: 'ban.lift' }).first().waitFor();
    await expectAccessible(page);
    await link(page, 'Health').click();
    await page.getByText('Everything answers.').waitFor();
    await expectAccessible(page);

    const envelope = {
      id: randomUUID(),
      name: uniqueName('test'),
      payload: {},
      origin: { requestId: 'test' },
    };
    const park = `INSERT INTO parked_events (event_id, envelope, error, attempts) VALUES ($1, $2, 'It broke', 5)`;
    await sqlAs(site, 'session', park, [envelope.id, envelope]);
    await link(page, 'Parked events').click();
    const parked = page.getByRole('listitem').filter({ hasText: envelope.name });
    await button(parked, 'Replay').click();
    await parked.waitFor({ state: 'detached' });
    // Other tests take their content away while the queue shows it.
    expect(problems.filter((problem) => !/404.*\/v1\/contents\//.test(problem))).toEqual([]);
  });

  it('is the only one with those pages', async () => {
    const { page } = await visit(site);
    await resume(page, site, await newUser(site), '/admin/users');

    await page.getByRole('heading', { name: 'Staff only' }).waitFor();
    expect(await link(page, 'Admin').count()).toBe(0);
  });
});
