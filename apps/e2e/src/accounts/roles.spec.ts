import {
  administrator,
  asUpload,
  eventually,
  newGame,
  newGuest,
  newServer,
  newStaff,
  outcomes,
  refusal,
  sharedSite,
  sqlAs,
  TEST_PASSWORD as password,
  type TestUser,
  uniqueName,
  visitor,
  zipOf,
} from '@playfield/testing';

const site = sharedSite();
const { auth } = visitor(site);
let admin: TestUser;

beforeAll(async () => {
  admin = await administrator(site);
});

async function newRole(definition = {}) {
  return (await admin.api.auth.createRole({ role: uniqueName('role'), ...definition })).role;
}

const status = async (call) => (await refusal(call)).status;

describe('roles', () => {
  it('are built in as a line from user to admin', async () => {
    expect((await admin.api.auth.listRoles()).items.slice(0, 4)).toMatchObject([
      { role: 'user', parent: null, automatic: true },
      { role: 'developer', parent: 'user', automatic: true },
      {
        role: 'moderator',
        parent: 'developer',
        privileges: expect.arrayContaining(['ban', 'invite']),
      },
      { role: 'admin', parent: 'moderator' },
    ]);
    expect(await status(admin.api.auth.deleteRole({ role: 'moderator' }))).toBe(409);
    expect(await status(admin.api.auth.updateRole({ role: 'admin', privileges: [] }))).toBe(409);
  });

  it('pass privileges down the tree, to tokens that are already out', async () => {
    const root = await newRole({ privileges: ['audit'] });
    const leaf = await newRole({ parent: await newRole({ parent: root }) });
    const member = await newStaff(site, admin, leaf);
    await member.api.auth.listAuditLog();

    await admin.api.auth.updateRole({ role: root, privileges: [] });
    await eventually(async () => expect(await status(member.api.auth.listAuditLog())).toBe(403));
    await admin.api.auth.grantPrivilege({ user_id: member.id, privilege: 'audit' });
    await eventually(member.api.auth.listAuditLog);
    await admin.api.auth.revokePrivilege({ user_id: member.id, privilege: 'audit' });
    await eventually(async () => expect(await status(member.api.auth.listAuditLog())).toBe(403));
    expect(await status(admin.api.auth.deleteRole({ role: root }))).toBe(409);
  });

  it('never form a cycle, not even by two changes that race', async () => {
    const [a, b] = [await newRole(), await newRole()];
    expect(await status(admin.api.auth.updateRole({ role: a, parent: a }))).toBe(409);
    const race = [
      admin.api.auth.updateRole({ role: a, parent: b }),
      admin.api.auth.updateRole({ role: b, parent: a }),
    ];
    expect((await outcomes(race)).sort()).toEqual(['CONFLICT', 'OK']);
  });

  it("can hold a privilege of the operator's own, until that is deleted", async () => {
    const { privilege } = await admin.api.auth.createPrivilege({ privilege: uniqueName('beta') });
    const member = await newStaff(site, admin, await newRole({ privileges: [privilege] }));
    expect((await member.api.auth.me()).privileges).toContain(privilege);
    await admin.api.auth.deletePrivilege({ privilege });
    expect((await member.api.auth.me()).privileges).not.toContain(privilege);
    expect(await status(newRole({ privileges: [privilege] }))).toBe(404);
    expect(await status(admin.api.auth.deletePrivilege({ privilege: 'play' }))).toBe(409);
  });

  it('let nobody grant what they do not hold, by any way round', async () => {
    const own = await newRole({ privileges: ['grant', 'invite', 'manage_users'] });
    const { api, id: user_id } = await newStaff(site, admin, own);
    const role = uniqueName('role');
    const attempts = [
      api.auth.grantPrivilege({ user_id, privilege: 'ban' }),
      api.auth.grantRole({ user_id, role: 'moderator' }),
      api.auth.grantRole({ user_id, role: 'admin' }),
      api.auth.createRole({ role, privileges: ['ban'] }),
      api.auth.createRole({ role, parent: 'moderator' }),
      api.auth.updateRole({ role: own, privileges: ['grant', 'ban'] }),
      api.auth.updateRole({ role: own, parent: 'moderator' }),
      api.auth.updateRole({ role: 'moderator', automatic: true }),
      api.auth.updatePrivilege({ privilege: 'ban', automatic: true }),
      api.auth.createInvite({ role: 'moderator' }),
      api.auth.revokeRole({ user_id: admin.id, role: 'user' }),
      api.auth.setUserActivation({ user_id: admin.id, activated: false }),
      api.auth.eraseUser({ user_id: admin.id }),
    ];
    expect(await outcomes(attempts)).toEqual(attempts.map(() => 'FORBIDDEN'));
    await api.auth.grantPrivilege({ user_id: (await newGuest(site)).id, privilege: 'invite' });
  });
});

describe('invites', () => {
  function register(invite_code) {
    const username = uniqueName('invited');
    return auth.register({ username, email: `${username}@example.com`, password, invite_code });
  }

  it('give their role to as many as they have uses, however many race', async () => {
    const { code } = await admin.api.auth.createInvite({ role: 'moderator', max_uses: 3 });
    expect((await register(code.toUpperCase())).user.roles).toContain('moderator');
    expect(await auth.checkInvite({ code })).toMatchObject({ role: 'moderator', uses_left: 2 });

    const race = await outcomes(Array.from({ length: 6 }, () => register(code)));
    expect(race.sort()).toEqual([...Array(4).fill('INVALID_INPUT'), 'OK', 'OK']);
    expect(await status(auth.checkInvite({ code }))).toBe(404);
  });

  it('keep their use when the registration fails', async () => {
    const { code } = await admin.api.auth.createInvite();
    const guest = await newGuest(site);
    const taken = { username: guest.username, email: 'x@example.com', password, invite_code: code };
    expect(await status(auth.register(taken))).toBe(409);
    expect((await auth.checkInvite({ code })).uses_left).toBe(1);
  });

  it('are hidden from staff who could not have made them', async () => {
    const moderator = await newStaff(site, admin, 'moderator');
    const { code } = await admin.api.auth.createInvite({ role: 'admin' });
    const own = await moderator.api.auth.createInvite();
    const codes = (await moderator.api.auth.listInvites()).items.map((invite) => invite.code);
    expect(codes).toContain(own.code);
    expect(codes).not.toContain(code);
    await admin.api.auth.deleteInvite({ code });
    expect(await status(auth.checkInvite({ code }))).toBe(404);
  });

  it('end when they expire, or when their maker loses the right to invite', async () => {
    const moderator = await newStaff(site, admin, 'moderator');
    const [old, orphan] = [
      await moderator.api.auth.createInvite(),
      await moderator.api.auth.createInvite(),
    ];
    await sqlAs(site, 'auth', 'UPDATE invites SET expires_at = now() WHERE id = $1', [old.id]);
    expect(await status(register(old.code))).toBe(400);
    await admin.api.auth.revokeRole({ user_id: moderator.id, role: 'moderator' });
    expect(await status(register(orphan.code))).toBe(400);
  });
});

describe('staff', () => {
  it('find an account, and deactivate it so that its user cannot undo it', async () => {
    const username = uniqueName('Found');
    const { user } = await auth.register({ username, email: `${username}@example.com`, password });
    const { items } = await admin.api.auth.listUsers({ search: username.toUpperCase() });
    expect(items).toMatchObject([{ id: user.id }]);

    const login = () => auth.login({ login: username, password, reactivate: true });
    await admin.api.auth.setUserActivation({ user_id: user.id, activated: false });
    expect((await refusal(login())).code).toBe('DEACTIVATED');
    await admin.api.auth.setUserActivation({ user_id: user.id, activated: true });
    await login();
  });

  it('see in the audit log who did what to what, in every service', async () => {
    const developer = await newStaff(site, admin, 'developer');
    const game = await newGame(developer);
    const file = asUpload(await zipOf({ 'index.html': 'a game' }));
    await developer.api.catalog.addVersion({ game: game.slug, file });
    const server = await newServer(site, developer, game.slug);
    const key = await developer.api.auth.createApiKey({ game: game.slug, name: 'key' });
    await developer.api.leaderboard.createBoard({ game: game.slug, board: 'top' });
    await developer.api.leaderboard.deleteBoard({ game: game.slug, board: 'top' });

    const log = async (filter) => (await admin.api.auth.listAuditLog(filter)).items;
    await eventually(async () => {
      const acts = await log({ actor_id: developer.id });
      expect(acts.map(({ service, action }) => `${service} ${action}`).sort()).toEqual([
        'auth api_key.create',
        'catalog game.create',
        'catalog version.publish',
        'leaderboard board.create',
        'leaderboard board.delete',
        'server server.register',
      ]);
      expect(acts.map(({ target }) => target)).toEqual(
        expect.arrayContaining([
          { type: 'api_key', id: String(key.id) },
          { type: 'server', id: String(server.id) },
        ]),
      );
    });
    expect(await log({ target_id: developer.id, service: 'auth' })).toMatchObject([
      {
        action: 'role.grant',
        actor: { kind: 'user', id: admin.id },
        details: { role: 'developer' },
        ip: '127.0.0.1',
      },
    ]);
  });
});
