import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { freePort } from '@playfield/launcher';
import {
  actor,
  administrator,
  eventually,
  outcomes,
  refusal,
  runPlayfield,
  sqlAs,
  startTestPlatform,
  TEST_PASSWORD as password,
  type TestPlatform,
  type TestUser,
  uniqueName,
  visitor,
} from '@playfield/testing';
import { URI } from 'otpauth';
import { SMTPServer } from 'smtp-server';

const received = [];
/** The status that the mail server refuses each recipient with, and how often it has. */
const refusals = new Map();
const smtp = new SMTPServer({
  disabledCommands: ['STARTTLS'],
  allowInsecureAuth: true,
  disableReverseLookup: true,
  closeTimeout: 100,
  onAuth: ({ username, password: given }, _session, done) =>
    username === 'mailer' && given === 'p@ss'
      ? done(null, { user: username })
      : done(new Error('No')),
  onRcptTo({ address }, _session, done) {
    const refusal = refusals.get(address);
    if (refusal) refusal.times++;
    done(refusal && Object.assign(new Error('Not now'), { responseCode: refusal.status }));
  },
  onData(stream, { envelope }, done) {
    void text(stream).then((mail) => {
      received.push({ to: envelope.rcptTo.map(({ address }) => address), mail });
      done();
    });
  },
});

let site: TestPlatform, admin: TestUser, auth, invite_code: string;

beforeAll(async () => {
  const port = await freePort();
  await new Promise((resolve) => smtp.listen(port, '127.0.0.1', resolve));
  site = await startTestPlatform({
    PLAYFIELD_COMPACT: 'on',
    PLAYFIELD_INVITE_ONLY: 'on',
    PLAYFIELD_SMTP_URL: `smtp://mailer:p%40ss@127.0.0.1:${port}`,
    PLAYFIELD_MAIL_FROM: 'Arcade <hello@example.org>',
  });
  auth = visitor(site).auth;
  admin = await administrator(site);
  invite_code = (await admin.api.auth.createInvite({ max_uses: 100 })).code;
});
afterAll(async () => {
  await site.stop();
  await new Promise((resolve) => smtp.close(resolve));
});

function register(email = `${uniqueName('user')}@example.com`, code = invite_code) {
  return auth.register({ username: uniqueName('user'), email, password, invite_code: code });
}

const mailFor = (email) =>
  eventually(() => {
    const mails = received.filter(({ to }) => to.join() === email);
    expect(mails).toHaveLength(1);
    return mails[0].mail;
  });

async function playfield(args, { env = {}, input = '' } = {}) {
  const outcome = await runPlayfield(['admin', ...args], env, input);
  return { ...outcome, password: /password is: (\S+)/.exec(outcome.out)?.[1] };
}

describe('mail over SMTP', () => {
  it('arrives from the configured sender, with a token that works', async () => {
    const { user } = await register();
    const mail = await mailFor(user.email);
    expect(mail).toContain('From: Arcade <hello@example.org>');
    await auth.verifyEmail({ token: /^pfm_[\w-]{43}$/m.exec(mail.replaceAll('\r', ''))[0] });
    expect(existsSync(join(site.settings.data, 'mail'))).toBe(false);
  });

  it('waits encrypted while the server puts it off, and then arrives once', async () => {
    const email = 'later@example.com';
    refusals.set(email, { status: 451, times: 0 });
    await register(email);
    await eventually(() => expect(refusals.get(email).times).toBeGreaterThan(0));
    const waiting = await sqlAs(site, 'auth', 'SELECT * FROM mail_outbox');
    expect(waiting).toHaveLength(1);
    expect(JSON.stringify(waiting)).not.toMatch(/pfm_|later@/);

    refusals.delete(email);
    await mailFor(email);
  });

  it('is given up on when the server says that there is no such recipient', async () => {
    refusals.set('gone@example.com', { status: 550, times: 0 });
    await register('gone@example.com');
    await eventually(async () =>
      expect(await sqlAs(site, 'auth', 'SELECT FROM mail_outbox')).toEqual([]),
    );
    expect(refusals.get('gone@example.com').times).toBe(1);
  });
});

describe('an invite-only platform', () => {
  it('says so, and takes neither a registration without a code nor a new guest', async () => {
    expect(await auth.getRegistrationPolicy()).toEqual({ invite_only: true });
    expect(await refusal(register(undefined, ''))).toMatchObject({
      status: 403,
      fields: { invite_code: expect.stringMatching(/invite/) },
    });
    expect((await refusal(auth.loginAsGuest({ device_secret: randomUUID() }))).status).toBe(403);
  });

  it('gives new users the roles and privileges that are automatic now', async () => {
    await admin.api.auth.updateRole({ role: 'developer', automatic: false });
    await admin.api.auth.createPrivilege({ privilege: 'early_bird', automatic: true });
    expect((await register()).user).toMatchObject({
      roles: ['user'],
      privileges: expect.arrayContaining(['early_bird', 'play']),
    });
  });
});

describe('the last admin', () => {
  it('cannot be demoted, deactivated or erased', async () => {
    const proof = { password: site.admin.password };
    const attempts = [
      admin.api.auth.revokeRole({ user_id: admin.id, role: 'admin' }),
      admin.api.auth.deactivate(proof),
      admin.api.auth.erase(proof),
    ];
    expect(await outcomes(attempts)).toEqual(['CONFLICT', 'CONFLICT', 'CONFLICT']);
  });

  it('stays when two admins step down at once', async () => {
    const { user, access_token } = await register();
    await admin.api.auth.grantRole({ user_id: user.id, role: 'admin' });
    const both = [admin, { id: user.id, ...actor(site, access_token) }];
    await eventually(both[1].api.auth.listRoles);

    const results = await outcomes(
      both.map(({ api, id }) => api.auth.revokeRole({ user_id: id, role: 'admin' })),
    );
    expect([...results].sort()).toEqual(['CONFLICT', 'OK']);
    // The invite that the other tests use works only while its maker is staff.
    await both[results.indexOf('CONFLICT')].api.auth.grantRole({
      user_id: admin.id,
      role: 'admin',
    });
  });
});

describe('playfield admin', () => {
  it('creates an administrator, given only the data folder of a running platform', async () => {
    const made = await playfield(['create', 'rescuer', '--data', site.settings.data]);
    const { user } = await auth.login({ login: 'rescuer', password: made.password });
    expect(user.roles).toContain('admin');
    const again = await playfield(['create', 'Rescuer', '--data', site.settings.data]);
    expect(again).toMatchObject({ status: 1, errors: 'That username is taken.\n' });
  });

  it('resets a password and a lost second factor, given only the address of NATS', async () => {
    const { user, access_token } = await register();
    const { api } = actor(site, access_token);
    const { uri } = await api.auth.startTotp({ password });
    await api.auth.confirmTotp({ code: URI.parse(uri).generate() });

    const env = {
      PLAYFIELD_NATS_URL: site.settings.natsUrl,
      PLAYFIELD_DATA: join(site.settings.data, 'none'),
    };
    expect((await playfield(['reset-password', user.email], { env })).out).toMatch(
      /still takes a code/,
    );
    const args = ['reset-password', user.username, '--password-stdin', '--remove-second-factor'];
    expect((await playfield(args, { env, input: 'chosen by hand\n' })).status).toBe(0);
    await auth.login({ login: user.username, password: 'chosen by hand' });
    await eventually(() => refusal(api.auth.me()));
  });

  it('makes no new installation of a mistyped folder', async () => {
    const data = join(site.settings.data, 'typo');
    expect((await playfield(['create', 'someone', '--data', data])).errors).toMatch(
      /no Playfield database/,
    );
    expect(existsSync(data)).toBe(false);
  });

  it('works while the platform is stopped', async () => {
    await site.platform.stop();
    const reset = await playfield(['reset-password', 'rescuer', '--data', site.settings.data]);
    expect(reset).toMatchObject({
      status: 0,
      out: expect.stringContaining('"rescuer" has a new password'),
    });
    expect(existsSync(join(site.settings.data, 'launcher.lock'))).toBe(false);
  });
});
