import { randomUUID } from 'node:crypto';
import {
  actor,
  administrator,
  eventually,
  mailedToken,
  mailsTo,
  newGame,
  newGuest,
  newServer,
  newUser,
  outcomes,
  refusal,
  sharedSite,
  sqlAs,
  TEST_PASSWORD as password,
  type TestUser,
  uniqueName,
  visitor,
} from '@playfield/testing';

const site = sharedSite();
const { auth } = visitor(site);
let user: TestUser;

beforeAll(async () => {
  user = await newUser(site);
});

const signedOut = (someone) =>
  eventually(async () => expect((await refusal(someone.api.auth.me())).status).toBe(401));

describe('registering', () => {
  it('gives an unverified account that can publish, host and play', async () => {
    expect(await user.api.auth.me()).toMatchObject({
      display_name: user.username,
      language: 'en',
      verified: false,
      activated: true,
      roles: ['user', 'developer'],
      privileges: expect.arrayContaining(['host', 'play', 'publish']),
    });
  });

  it('takes names and addresses for the same in any case, spacing and Unicode form', async () => {
    const name = uniqueName('Zoë');
    const email = `${name}@exämple.com`;
    await auth.register({ username: name, email, password });
    const disguised = (text) => ` ${text.normalize('NFD').toUpperCase().replace('Z', 'Ｚ')} `;

    const sameName = auth.register({ username: disguised(name), email: `x${email}`, password });
    expect((await refusal(sameName)).fields).toEqual({ username: 'That username is taken.' });
    const sameEmail = auth.register({ username: `x${name}`, email: disguised(email), password });
    expect(await refusal(sameEmail)).toMatchObject({
      status: 409,
      message: expect.stringMatching(/address/),
    });
    expect((await auth.login({ login: disguised(email), password })).user.username).toBe(name);
  });

  it('gives a name to one of several who race for it', async () => {
    const username = uniqueName('racer');
    const race = [1, 2, 3].map((n) =>
      auth.register({ username, email: `${username}${n}@example.com`, password }),
    );
    expect((await outcomes(race)).sort()).toEqual(['CONFLICT', 'CONFLICT', 'OK']);
  });

  it('counts every byte of a password that is longer than bcrypt reads', async () => {
    const login = uniqueName('long');
    const start = 'ä'.repeat(40);
    await auth.register({ username: login, email: `${login}@example.com`, password: `${start}1` });
    expect((await refusal(auth.login({ login, password: `${start}2` }))).status).toBe(401);
    await auth.login({ login, password: `${start.normalize('NFD')}1` });
  });

  it('refuses an address that could name a second recipient', async () => {
    for (const email of ['a@example.com, b@example.com', 'a@example.com\nBcc: b@example.com']) {
      const refused = await refusal(auth.register({ username: uniqueName('x'), email, password }));
      expect(refused.fields).toEqual({ email: 'email must be an e-mail address.' });
    }
  });
});

describe('a profile', () => {
  it('changes in the fields that are sent, and in no others', async () => {
    await user.api.auth.updateProfile({
      display_name: 'Zed',
      country: 'ee',
      phone: '+372 555 0100',
    });
    const changes = { language: 'ET', phone: null, verified: true, username: 'other' };
    expect(await user.api.auth.updateProfile(changes)).toMatchObject({
      display_name: 'Zed',
      country: 'EE',
      language: 'et',
      phone: null,
      verified: false,
      username: user.username,
    });
    expect((await refusal(user.api.auth.updateProfile({ country: 'Estonia' }))).status).toBe(400);
  });
});

describe('mailed links', () => {
  it('verify an address once, even when the link is opened five times at once', async () => {
    const token = await mailedToken(site, user.email, 'verify-email');
    const race = await outcomes(Array.from({ length: 5 }, () => auth.verifyEmail({ token })));
    expect(race.filter((outcome) => outcome === 'OK')).toHaveLength(1);
    expect((await user.api.auth.me()).verified).toBe(true);
    expect((await refusal(user.api.auth.requestVerification())).status).toBe(409);
  });

  it('sign in, but only for their own purpose and until they expire', async () => {
    await auth.requestLoginLink({ email: user.email.toUpperCase() });
    const token = await mailedToken(site, user.email, 'sign-in');
    expect((await refusal(auth.resetPassword({ token, password }))).status).toBe(401);
    expect((await auth.loginByLink({ token })).user.id).toBe(user.id);

    await auth.requestLoginLink({ email: user.email });
    const late = await mailedToken(site, user.email, 'sign-in', 2);
    const expire = `UPDATE user_tokens SET expires_at = now() WHERE user_id = $1 AND type = 'login'`;
    await sqlAs(site, 'auth', expire, [user.id]);
    expect((await refusal(auth.loginByLink({ token: late }))).status).toBe(401);
  });

  it('move an account to a new address only when that address confirms', async () => {
    const mover = await newUser(site);
    const email = `${uniqueName('new')}@example.com`;
    await auth.requestPasswordReset({ email: mover.email });
    const oldLink = await mailedToken(site, mover.email, 'reset-password');
    expect((await refusal(mover.api.auth.changeEmail({ email, password: 'wrong' }))).status).toBe(
      403,
    );

    await mover.api.auth.changeEmail({ email, password });
    expect((await mover.api.auth.me()).email).toBe(mover.email);
    await auth.confirmEmailChange({ token: await mailedToken(site, email, 'confirm-email') });

    expect(await mover.api.auth.me()).toMatchObject({ email, verified: true });
    expect((await refusal(auth.resetPassword({ token: oldLink, password }))).status).toBe(401);
    await eventually(() =>
      expect(mailsTo(site, mover.email).join()).toContain('address was changed'),
    );
  });

  it('tell a stranger nothing of who has an account', async () => {
    const email = `${uniqueName('nobody')}@example.com`;
    await auth.requestPasswordReset({ email });
    await auth.requestLoginLink({ email });
    const [unknown, known] = await Promise.all(
      [email, user.email].map((login) => refusal(auth.login({ login, password: 'wrong' }))),
    );
    expect([unknown.status, unknown.message]).toEqual([known.status, known.message]);
    expect(mailsTo(site, email)).toEqual([]);
  });
});

describe('a new password', () => {
  it('ends every sign-in when it is changed, and begins a new one', async () => {
    const owner = await newUser(site);
    const changed = await owner.api.auth.changePassword({ password, new_password: 'another one' });

    await signedOut(owner);
    expect((await refusal(auth.refresh({ refresh_token: owner.refreshToken }))).status).toBe(401);
    expect((await actor(site, changed.access_token).api.auth.me()).id).toBe(owner.id);
    expect((await refusal(auth.login({ login: owner.username, password }))).status).toBe(401);
  });

  it('can be set once by a mailed link, which ends every sign-in', async () => {
    const owner = await newUser(site);
    await auth.requestPasswordReset({ email: owner.email });
    const token = await mailedToken(site, owner.email, 'reset-password');
    const race = ['first choice', 'second choice'].map((choice) =>
      auth.resetPassword({ token, password: choice }),
    );
    const results = await outcomes(race);

    expect([...results].sort()).toEqual(['OK', 'UNAUTHORIZED']);
    await signedOut(owner);
    const chosen = results[0] === 'OK' ? 'first choice' : 'second choice';
    await auth.login({ login: owner.username, password: chosen });
  });
});

describe('deactivation', () => {
  it('closes an account, by password or by link, until its user asks for it back', async () => {
    const leaver = await newUser(site);
    const credentials = { login: leaver.username, password };
    await leaver.api.auth.deactivate({ password });
    await signedOut(leaver);
    expect(await refusal(auth.login(credentials))).toMatchObject({
      status: 403,
      code: 'DEACTIVATED',
    });

    const back = actor(site, (await auth.login({ ...credentials, reactivate: true })).access_token);
    await back.api.auth.requestDeactivation();
    await auth.confirmDeactivation({ token: await mailedToken(site, leaver.email, 'deactivate') });
    await signedOut(back);
  });
});

describe('a guest', () => {
  it('is the same one for a device, even when its first sign-ins race', async () => {
    const device_secret = randomUUID();
    const signIns = await Promise.all(
      Array.from({ length: 8 }, () => auth.loginAsGuest({ device_secret })),
    );
    expect(new Set(signIns.map(({ user: { id } }) => id)).size).toBe(1);
    expect(signIns[0].user).toMatchObject({
      guest: true,
      email: null,
      roles: ['user'],
    });
    expect((await refusal(auth.loginAsGuest({ device_secret: 'short' }))).status).toBe(400);
  });

  it('becomes a full account with its id, its character and its scores', async () => {
    const { slug: game } = await newGame(user);
    const server = await newServer(site, user, game);
    const play = async ({ api }) =>
      (await server.api.session.validate(await api.session.start({ game }))).character.id;
    const device_secret = randomUUID();
    const guest = await newGuest(site, device_secret);
    // From here on the gateway looks the guest's privileges up, and remembers them.
    await (
      await administrator(site)
    ).api.auth.grantPrivilege({ user_id: guest.id, privilege: 'host' });
    const character = await play(guest);
    await server.api.leaderboard.submitScore({ game, board: 'top', user_id: guest.id, score: 7 });
    expect((await refusal(newGame(guest))).status).toBe(403);

    const username = uniqueName('grown');
    const upgrade = { username, email: `${username}@example.com`, password };
    expect(
      (await refusal(guest.api.auth.upgradeGuest({ ...upgrade, email: user.email }))).status,
    ).toBe(409);
    await guest.api.auth.upgradeGuest(upgrade);

    const signIn = await auth.login({ login: username, password });
    const full = actor(site, signIn.access_token);
    expect(signIn.user).toMatchObject({ id: guest.id, guest: false, display_name: username });
    expect(await play(full)).toBe(character);
    const { entries } = await server.api.leaderboard.getRanking({ game, board: 'top' });
    expect(entries).toMatchObject([{ user_id: signIn.user.id, score: 7 }]);
    await newGame(full);
    expect((await refusal(auth.loginAsGuest({ device_secret }))).message).toMatch(/full account/);
  });
});
