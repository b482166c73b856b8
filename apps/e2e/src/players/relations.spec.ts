import {
  eventually,
  findTraces,
  newBackend,
  newGame,
  newGuests,
  newUser,
  outcomes,
  refusal,
  sharedSite,
} from '@playfield/testing';
import { makeFriends } from './friends';

const site = sharedSite();
const ids = ({ items }) => items.map(({ user }) => user.id);
const friendsOf = async ({ api }, state) => ids(await api.player.listFriends({ state }));
let ann, bob, cat;

beforeEach(async () => {
  [ann, bob, cat] = await newGuests(site, 3);
});

describe('a friendship', () => {
  it('takes a request and its acceptance, and either side can end it', async () => {
    await ann.api.player.befriend({ user_id: bob.id });
    expect(await ann.api.player.befriend({ user_id: bob.id })).toEqual({ friendship: 'outgoing' });
    expect([
      await friendsOf(ann),
      await friendsOf(ann, 'outgoing'),
      await friendsOf(bob, 'incoming'),
    ]).toEqual([[], [bob.id], [ann.id]]);

    await bob.api.player.befriend({ user_id: ann.id });
    expect([await friendsOf(ann), await friendsOf(bob)]).toEqual([[bob.id], [ann.id]]);
    expect((await bob.api.player.listInbox()).items).toMatchObject([
      { type: 'friend_request', from_user_id: ann.id },
    ]);

    await bob.api.player.unfriend({ user_id: ann.id });
    expect(await friendsOf(ann)).toEqual([]);
  });

  it('is made once when requests cross', async () => {
    const others = await newGuests(site, 15);

    await Promise.all(
      others.flatMap((other) => [
        ann.api.player.befriend({ user_id: other.id }),
        other.api.player.befriend({ user_id: ann.id }),
      ]),
    );

    expect((await friendsOf(ann)).sort()).toEqual(others.map(({ id }) => id).sort());
    expect([await friendsOf(ann, 'incoming'), await friendsOf(ann, 'outgoing')]).toEqual([[], []]);
  });

  it('is not made with oneself, or with nobody', async () => {
    expect(
      await outcomes(
        [ann.id, crypto.randomUUID()].map((user_id) => ann.api.player.befriend({ user_id })),
      ),
    ).toEqual(['INVALID_INPUT', 'NOT_FOUND']);
  });

  it('opens content that is for friends, for as long as it lasts', async () => {
    const author = await newUser(site);
    const { id } = await author.api.catalog.createContent({
      name: 'For friends',
      published: true,
      privacy: 'friends',
    });
    const listed = async ({ api }) =>
      (await api.catalog.listContents({ author_id: author.id })).items.length;

    await makeFriends(author, ann);
    await eventually(() => ann.api.catalog.getContent({ id }));
    expect([await listed(ann), await listed(bob)]).toEqual([1, 0]);

    await author.api.player.unfriend({ user_id: ann.id });
    await eventually(() => refusal(ann.api.catalog.getContent({ id })));
  });

  it("gives a ranking of oneself and one's friends", async () => {
    const author = await newUser(site);
    const { slug: game } = await newGame(author);
    const { api } = await newBackend(site, author, game);
    for (const [score, { id }] of [ann, bob, cat].entries())
      await api.leaderboard.submitScore({ game, board: 'top', user_id: id, score });
    await makeFriends(ann, bob);

    expect((await ann.api.player.rankFriends({ game, board: 'top' })).entries).toMatchObject([
      { user_id: bob.id, rank: 1, board_rank: 2 },
      { user_id: ann.id, rank: 2, board_rank: 3 },
    ]);
  });
});

describe('a block', () => {
  it('ends the friendship and the follows, and stops new ones from both sides', async () => {
    await makeFriends(ann, bob);
    for (const [from, to] of [
      [ann, bob],
      [bob, ann],
      [cat, ann],
    ])
      await from.api.player.follow({ user_id: to.id });

    await ann.api.player.block({ user_id: bob.id });

    expect(await cat.api.player.getProfile({ user_id: ann.id })).toMatchObject({
      friends: 0,
      followers: 1,
      following: 0,
      mine: { following: true },
    });
    expect(ids(await cat.api.player.listFollowers({ user_id: ann.id }))).toEqual([cat.id]);
    expect(ids(await ann.api.player.listBlocks())).toEqual([bob.id]);
    const tries = [
      [ann, bob],
      [bob, ann],
    ].flatMap(([{ api }, { id: user_id }]) => [
      api.player.befriend({ user_id }),
      api.player.follow({ user_id }),
    ]);
    expect(await outcomes(tries)).toEqual(Array(4).fill('FORBIDDEN'));
    expect((await refusal(bob.api.player.getProfile({ user_id: ann.id }))).status).toBe(404);

    await bob.api.player.unblock({ user_id: ann.id });
    expect((await refusal(bob.api.player.follow({ user_id: ann.id }))).status).toBe(403);
    await ann.api.player.unblock({ user_id: bob.id });
    await bob.api.player.follow({ user_id: ann.id });
    expect(ids(await cat.api.player.listFollowing({ user_id: bob.id }))).toEqual([ann.id]);
  });

  it('wins a race with an acceptance', async () => {
    const others = await newGuests(site, 10);
    for (const other of others) await ann.api.player.befriend({ user_id: other.id });

    await outcomes(
      others.flatMap((other) => [
        other.api.player.befriend({ user_id: ann.id }),
        ann.api.player.block({ user_id: other.id }),
      ]),
    );

    expect(await friendsOf(ann)).toEqual([]);
  });

  it('stops trades and comments, and hides content', async () => {
    const author = await newUser(site);
    const { id } = await author.api.catalog.createContent({ name: 'Public', published: true });
    const insult = await bob.api.catalog.addComment({ id, text: 'Rubbish' });
    const money = [{ currency: 'whole', amount: 1 }];
    const trade = await bob.api.catalog.proposeTrade({ to_user_id: author.id, request: { money } });

    await author.api.player.block({ user_id: bob.id });

    await eventually(() => refusal(bob.api.catalog.getContent({ id })));
    expect(
      await outcomes([
        bob.api.catalog.addComment({ id, text: 'Hello' }),
        bob.api.catalog.proposeTrade({ to_user_id: author.id, request: { money } }),
        author.api.catalog.acceptTrade({ id: trade.id }),
        cat.api.catalog.addComment({ id, text: 'Hello' }),
      ]),
    ).toEqual(['NOT_FOUND', 'FORBIDDEN', 'FORBIDDEN', 'OK']);
    await author.api.catalog.deletePost({ id: insult.id });
  });
});

describe('a team', () => {
  const found = (founder, more = {}) =>
    founder.api.player.createTeam({
      name: 'The Owls',
      tag: crypto.randomUUID().slice(0, 8),
      ...more,
    });
  const enlist = async (founder, { id }, user) => {
    await founder.api.player.inviteToTeam({ id, user_id: user.id });
    await user.api.player.joinTeam({ id });
  };

  it('has a tag of its own, whatever its case, and a map for a home', async () => {
    const mapper = await newUser(site);
    const [map, hat] = await Promise.all(
      ['map', 'hat'].map((type) =>
        mapper.api.catalog.createContent({ name: 'Home', type, published: true }),
      ),
    );
    const tag = `É${ann.id.slice(0, 8)}`;

    const team = await found(ann, { tag, home_map_id: map.id });

    expect(team).toMatchObject({ founder_id: ann.id, members: 1, home_map_id: map.id });
    expect(
      await outcomes([found(bob, { tag: tag.toLowerCase() }), found(bob, { home_map_id: hat.id })]),
    ).toEqual(['CONFLICT', 'INVALID_INPUT']);
    expect((await bob.api.player.listTeams({ tag: tag.toUpperCase() })).items).toEqual([team]);
    await mapper.api.catalog.deleteContent({ id: map.id });
    await eventually(async () =>
      expect((await bob.api.player.getTeam({ id: team.id })).home_map_id).toBeNull(),
    );
  });

  it("is joined by its founder's invitation, and left at will", async () => {
    const { id } = await found(ann);
    expect(
      await outcomes([
        bob.api.player.joinTeam({ id }),
        cat.api.player.inviteToTeam({ id, user_id: bob.id }),
      ]),
    ).toEqual(['NOT_FOUND', 'FORBIDDEN']);

    await ann.api.player.inviteToTeam({ id, user_id: bob.id });
    expect((await bob.api.player.listTeamInvitations()).items).toMatchObject([{ id, members: 1 }]);
    expect((await bob.api.player.listInbox()).items).toMatchObject([
      { type: 'team_invitation', data: { team_id: id } },
    ]);
    await bob.api.player.joinTeam({ id });
    expect(ids(await cat.api.player.listTeamMembers({ id }))).toEqual([bob.id, ann.id]);

    const remove = (by, { id: user_id }) => by.api.player.removeFromTeam({ id, user_id });
    expect(
      await outcomes([remove(bob, ann), remove(ann, ann), bob.api.player.deleteTeam({ id })]),
    ).toEqual(['FORBIDDEN', 'CONFLICT', 'FORBIDDEN']);
    await ann.api.player.updateTeam({ id, founder_id: bob.id });
    await remove(ann, ann);
    expect((await cat.api.player.listTeams({ member_id: ann.id })).items).toEqual([]);
  });

  it('outlives a founder who erases their account, of whom nothing is left', async () => {
    const team = await found(ann);
    await enlist(ann, team, bob);
    await makeFriends(ann, cat);
    await bob.api.player.follow({ user_id: ann.id });
    await ann.api.player.mergeSettings({ settings: { name: ann.username } });
    await ann.api.catalog.addStatus({ text: `I am ${ann.username}` });

    await ann.api.auth.erase();

    await eventually(async () =>
      expect(await findTraces(site, [ann.id, ann.username])).toEqual([]),
    );
    expect(await cat.api.player.getTeam({ id: team.id })).toMatchObject({
      founder_id: bob.id,
      members: 1,
    });
  });
});
