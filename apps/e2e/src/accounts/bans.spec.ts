import { randomUUID } from 'node:crypto';
import {
  actor,
  administrator,
  eventually,
  newBackend,
  newGame,
  newGuest,
  newStaff,
  refusal,
  sharedSite,
  type TestUser,
  visitor,
} from '@playfield/testing';
import { openLive } from '../leaderboards/live-socket';

const site = sharedSite();
const { auth } = visitor(site);
let admin: TestUser, moderator: TestUser, game: string, backend;

beforeAll(async () => {
  admin = await administrator(site);
  moderator = await newStaff(site, admin, 'moderator');
  game = (await newGame(moderator)).slug;
  backend = await newBackend(site, moderator, game);
});

const ban = (fields) => moderator.api.auth.createBan({ reason: 'Cheating', ...fields });
const refused = (call) => eventually(() => refusal(call()));

async function scorer() {
  const guest = await newGuest(site);
  const board = randomUUID();
  await backend.api.leaderboard.submitScore({ game, board, user_id: guest.id, score: 9 });
  await backend.api.leaderboard.submitScore({ game, board, user_id: 'honest', score: 1 });
  const ranks = (...ids) =>
    eventually(async () => {
      const { entries } = await backend.api.leaderboard.getRanking({ game, board });
      expect(entries.map(({ user_id }) => user_id)).toEqual(ids);
    });
  return { ...guest, board, ranks };
}

describe('a banned user', () => {
  it('gets 403 with the reason from every credential, until the ban is lifted', async () => {
    const device_secret = randomUUID();
    const cheat = await newGuest(site, device_secret);
    const player = actor(site, (await cheat.api.auth.createPlayerToken({ game })).token);
    const calls = [
      () => cheat.api.auth.me(),
      () => player.api.catalog.getGame({ game }),
      () => auth.refresh({ refresh_token: cheat.refreshToken }),
      () => auth.loginAsGuest({ device_secret }),
    ];

    const { id } = await ban({ user_id: cheat.id });
    for (const call of calls) {
      expect(await refused(call)).toMatchObject({
        status: 403,
        code: 'BANNED',
        message: 'You are banned: Cheating',
        details: { reason: 'Cheating', expires_at: null },
      });
    }
    await moderator.api.auth.liftBan({ id });
    for (const call of calls) await eventually(call);
    expect((await moderator.api.auth.listBans({ user_id: cheat.id })).items).toMatchObject([
      { id, active: false, admin_id: moderator.id },
    ]);
  });

  it('has their scores hidden until the last of their bans ends', async () => {
    const cheat = await scorer();
    const first = await ban({ user_id: cheat.id });
    const second = await ban({ user_id: cheat.id, privileges: ['play'] });
    await cheat.ranks('honest');

    await moderator.api.auth.liftBan(first);
    await eventually(cheat.api.auth.me);
    await cheat.ranks('honest');
    await moderator.api.auth.liftBan(second);
    await cheat.ranks(cheat.id, 'honest');
  });

  it('loses their open WebSockets, as does a key that is revoked', async () => {
    const cheat = await scorer();
    const { id, key } = await moderator.api.auth.createApiKey({ game, name: 'leaked' });
    const at = { game, board: cheat.board };
    const [ofUser, ofKey] = await Promise.all(
      [cheat.token, key].map((token) => openLive(site, at, `?access_token=${token}`)),
    );

    await ban({ user_id: cheat.id });
    await moderator.api.auth.revokeApiKey({ game, id });
    expect([await ofUser.closed, await ofKey.closed]).toEqual([4403, 4401]);
  });

  it('is let back, with their scores, when the ban expires', async () => {
    const cheat = await scorer();
    const expires_at = new Date(Date.now() + 5_000).toISOString();
    const { id } = await ban({ user_id: cheat.id, expires_at });
    await eventually(async () => {
      const { items } = await moderator.api.auth.listBans({ user_id: cheat.id });
      expect(items).toMatchObject([{ id, active: false, ended_at: expires_at }]);
    });
    await cheat.api.auth.me();
    await cheat.ranks(cheat.id, 'honest');
  });
});

describe('a ban of some privileges', () => {
  it('stops only those, and shows a notice only if it includes web', async () => {
    const developer = await newStaff(site, admin, 'developer');
    await ban({ user_id: developer.id, privileges: ['publish'], reason: 'Malware' });

    expect((await refused(() => newGame(developer))).message).toBe(
      'You are banned from publish: Malware',
    );
    await developer.api.auth.createPlayerToken({ game });
    expect((await developer.api.auth.me()).notices).toEqual([]);

    await ban({ user_id: developer.id, privileges: ['web'], reason: 'Rude name' });
    expect((await developer.api.auth.me()).notices).toMatchObject([{ reason: 'Rude name' }]);
    expect((await refused(() => developer.api.auth.updateProfile({}))).code).toBe('BANNED');
  });
});

describe('a moderator', () => {
  it('cannot ban an admin or themselves, nor lift their own ban', async () => {
    expect((await refusal(ban({ user_id: admin.id }))).message).toMatch(/Only an admin/);
    expect((await refusal(ban({ user_id: admin.id, privileges: ['ban'] }))).status).toBe(403);
    expect((await refusal(ban({ user_id: moderator.id }))).status).toBe(403);
    const own = await admin.api.auth.createBan({
      user_id: moderator.id,
      privileges: ['host'],
      reason: 'No',
    });
    expect((await refusal(moderator.api.auth.liftBan(own))).status).toBe(403);
  });

  it('is told what is wrong with a ban', async () => {
    const user_id = (await newGuest(site)).id;
    const problems = [
      [{}, /user_id, an ip or both/],
      [{ user_id: randomUUID() }, /no user/],
      [{ ip: '203.0.113' }, /must be an IP address/],
      [{ ip: '203.0.113.0/33' }, /from 0 to 32/],
      [{ user_id, expires_at: '2001-01-01T00:00:00Z' }, /in the future/],
      [{ user_id, privileges: ['flying'] }, /no privilege "flying"/],
    ];
    for (const [fields, problem] of problems)
      expect((await refusal(ban(fields))).message).toMatch(problem);
  });
});

it('X-Forwarded-For counts for nothing when no proxy is configured', async () => {
  const range = await ban({ ip: '203.0.113.77/24' });
  expect(range).toMatchObject({ ip: '203.0.113.0', cidr: 24 });
  const headers = { 'x-forwarded-for': '203.0.113.5' };
  const { access_token } = await auth.loginAsGuest({ device_secret: randomUUID() }, { headers });
  const { items } = await actor(site, access_token).api.auth.listSignIns({}, { headers });
  expect(items).toMatchObject([{ ip: '127.0.0.1' }]);
  await moderator.api.auth.liftBan(range);
});
