import { KnownChanges } from './known-changes';

const ban = {
  kind: 'ban',
  ban_id: 7,
  user_id: 'u',
  range: '10.0.0.0/8',
  reason: 'No',
  privileges: null,
  expires_at: null,
};

it('keeps a ban lifted when the ban itself arrives after the lifting', () => {
  const known = new KnownChanges();
  known.add({ id: 2, change: { kind: 'ban_lifted', ban_id: 7 } });
  known.add({ id: 1, change: ban });
  expect([known.bans.ofUser('u'), known.bans.ofAddress('10.1.1.1')]).toEqual([[], []]);
});

it('holds a change once however often it comes, and lets go of all of it', () => {
  const known = new KnownChanges();
  known.add({ id: 1, change: ban });
  known.add({ id: 1, change: ban });
  expect([known.bans.ofUser('u'), known.bans.ofAddress('10.1.1.1')]).toEqual([[ban], [ban]]);
  known.forget(1);
  expect([known.bans.ofUser('u'), known.bans.ofAddress('10.1.1.1')]).toEqual([[], []]);
});

it("doubts a token's privileges anew with each change, but not a token made well after", () => {
  const known = new KnownChanges();
  const at = Date.now();
  expect(known.privilegesNewerThan('u', at)).toBeUndefined();
  known.add({ id: 2, change: { kind: 'privileges_changed', user_id: 'u', at } });
  const state = known.privilegesNewerThan('u', at + 1_000);
  expect(state).toBeDefined();
  expect(known.privilegesNewerThan('other', at)).toBeUndefined();

  known.add({ id: 1, change: { kind: 'privileges_changed', user_id: null, at } });
  expect([undefined, state]).not.toContain(known.privilegesNewerThan('u', at));
  expect(known.privilegesNewerThan('u', at + 120_000)).toBeUndefined();
});
