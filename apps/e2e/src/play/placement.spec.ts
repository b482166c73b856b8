import {
  administrator,
  newGuests,
  newUser,
  outcomes,
  refusal,
  sharedSite,
  sqlAs,
} from '@playfield/testing';
import { befriend, enter, gameWith, hostServer } from './arena';

const site = sharedSite();
let admin, author, ann, bob, cat, dan;

beforeAll(async () => ([admin, author] = await Promise.all([administrator(site), newUser(site)])));
beforeEach(async () => ([ann, bob, cat, dan] = await newGuests(site, 4)));

async function arena(settings, ...fields) {
  const { game, id } = await gameWith(author, settings);
  const servers = [];
  for (const one of fields) servers.push(await hostServer(site, author, game, one));
  const play = async (player, wish = {}) =>
    (await player.api.session.start({ game, ...wish })).server.id;
  return { game, id, servers, play };
}

describe('placement', () => {
  it('fills the fullest server before it opens another', async () => {
    const { servers, play } = await arena({ max_players: 2 }, {}, {});
    await play(ann, { server_id: servers[1].id });

    expect([await play(bob), await play(cat)]).toEqual([servers[1].id, servers[0].id]);
  });

  it("prefers the player's country, as long as it has room", async () => {
    const { servers, play } = await arena({}, {}, { country: 'EE', max_players: 2 });
    await ann.api.auth.updateProfile({ country: 'EE' });
    await play(dan);

    const chosen = [
      await play(ann),
      await play(bob, { country: 'ee' }),
      await play(cat, { country: 'EE' }),
    ];

    expect(chosen).toEqual([servers[1].id, servers[1].id, servers[0].id]);
  });

  it('leaves a player their seat when the server that they ask for is full', async () => {
    const { game, servers, play } = await arena({ max_players: 1 }, {}, {});
    const { session } = await enter(ann, servers[0], game);
    await play(bob);

    expect((await refusal(play(ann, { server_id: servers[1].id }))).code).toBe('NO_CAPACITY');
    expect((await servers[0].api.server.heartbeat({ sessions: [session.id] })).drop).toEqual([]);
    expect(await play(ann)).toBe(servers[0].id);
  });

  it('joins a friend, but no stranger and nobody across a block', async () => {
    const { servers, play } = await arena({}, {}, {});
    const server_id = await play(ann, { server_id: servers[1].id });
    await befriend(ann, bob);
    await ann.api.player.block({ user_id: cat.id });

    expect(await play(bob, { friend_id: ann.id })).toBe(server_id);
    expect(await outcomes([play(dan, { friend_id: ann.id }), play(cat, { server_id })])).toEqual([
      'FORBIDDEN',
      'FORBIDDEN',
    ]);
  });

  it("does not join another game's server", async () => {
    const [here, there] = await Promise.all([arena({}, {}), arena({}, {})]);

    expect((await refusal(here.play(ann, { server_id: there.servers[0].id }))).status).toBe(404);
  });
});

describe('a party', () => {
  async function form(game, leader, ...members) {
    const { id, code } = await leader.api.session.createParty({ game });
    for (const member of members) await member.api.session.joinParty({ code });
    return { party_id: id, code };
  }

  it('is seated on one server, where each member has a ticket of their own', async () => {
    const { game, servers, play } = await arena({ max_players: 3 }, {}, {});
    await play(dan);
    const { party_id } = await form(game, ann, bob, cat);

    expect(await play(ann, { party_id })).toBe(servers[1].id);

    expect((await bob.api.session.getParty()).members).toMatchObject(
      [ann, bob, cat].map(({ id }) => ({ user: { id }, ticket_waiting: true })),
    );
    const { token } = await bob.api.session.claimPartyTicket();
    expect((await servers[1].api.session.validate({ token })).user.id).toBe(bob.id);
  });

  it('is not seated at all where it does not fit', async () => {
    const { game, servers, play } = await arena({ max_players: 3 }, {});
    await play(dan);
    const { party_id } = await form(game, ann, bob, cat);

    expect((await refusal(play(ann, { party_id }))).code).toBe('NO_CAPACITY');

    expect((await ann.api.server.get({ id: servers[0].id })).players).toBe(1);
    expect((await refusal(bob.api.session.claimPartyTicket())).status).toBe(404);
  });

  it('is seated only by its leader, in its game, without those who left', async () => {
    const [{ game, servers, play }, other] = await Promise.all([arena({}, {}), arena({}, {})]);
    const { party_id } = await form(game, ann, bob, cat);
    await cat.api.session.leaveParty();

    expect(
      await outcomes([
        play(bob, { party_id }),
        play(dan, { party_id }),
        other.play(ann, { party_id }),
      ]),
    ).toEqual(['FORBIDDEN', 'NOT_FOUND', 'CONFLICT']);
    await play(ann, { party_id });
    expect((await ann.api.server.get({ id: servers[0].id })).players).toBe(2);
  });

  it('brings in nobody who is banned, blocked or has not paid', async () => {
    const { game, id, play } = await arena({}, {});
    const { party_id, code } = await form(game, author, bob, cat);
    await cat.api.player.block({ user_id: dan.id });
    await admin.api.auth.createBan({ user_id: bob.id, privileges: ['play'], reason: 'Cheats' });

    expect((await refusal(dan.api.session.joinParty({ code }))).status).toBe(403);
    expect((await refusal(play(author, { party_id }))).details).toEqual({ user_id: bob.id });
    await author.api.session.removePartyMember({ user_id: bob.id });
    await author.api.catalog.updateContent({ id, prices: [{ currency: 'whole', price: 1 }] });
    expect((await refusal(play(author, { party_id }))).details).toEqual({ user_id: cat.id });
    expect((await refusal(ann.api.session.joinParty({ code }))).status).toBe(402);
  });
});

describe('a heartbeat', () => {
  it('keeps many sessions, and says why the others must go', async () => {
    const [{ game, servers }, other] = await Promise.all([arena({}, {}), arena({}, {})]);
    const admissions = await Promise.all(
      [ann, bob, cat, dan].map((one) => enter(one, servers[0], game)),
    );
    const sessions = admissions.map(({ session }) => session.id);
    await admin.api.auth.createBan({ user_id: ann.id, privileges: ['play'], reason: 'Cheats' });
    await admin.api.auth.createBan({ user_id: dan.id, privileges: ['comment'], reason: 'Rude' });
    await other.play(bob);
    await cat.api.session.end({ id: sessions[2] });

    const answer = await servers[0].api.server.heartbeat({ sessions });

    expect(answer.drop.map((id) => answer.drop_reasons[id])).toEqual([
      'banned',
      'elsewhere',
      'left',
    ]);
    expect((await bob.api.server.get({ id: servers[0].id })).players).toBe(1);
    const pinged =
      'SELECT id::integer FROM sessions WHERE id = ANY ($1) AND pinged_at > joined_at AND ended_at IS NULL';
    expect(await sqlAs(site, 'session', pinged, [sessions])).toEqual([{ id: sessions[3] }]);
  });
});

describe('validation', () => {
  it('refuses a player who was banned after they pressed Play', async () => {
    const { game, servers } = await arena({}, {});
    const { token } = await ann.api.session.start({ game });
    await admin.api.auth.createBan({ user_id: ann.id, reason: 'Cheats' });

    expect((await refusal(servers[0].api.session.validate({ token }))).code).toBe('BANNED');
  });

  it('gives only what the game supports of the character', async () => {
    const { game, servers } = await arena({}, {});
    const [body, otherBody, hat, tool] = await Promise.all(
      ['character', 'character', 'hat', 'tool'].map(
        async (type) =>
          (await author.api.catalog.createContent({ name: type, type, published: true })).id,
      ),
    );
    const { id: character_id } = await author.api.player.createCharacter({
      name: 'Knight',
      content_id: body,
      worn_ids: [hat, tool],
      properties: [{ property: 'height', value_type: 'number', value: 2 }],
    });
    async function shown(settings) {
      await author.api.game.updateSettings({ game, ...settings });
      const { character } = await enter(author, servers[0], game, { character_id });
      return [
        character.content_id,
        character.properties.length,
        character.worn.map(({ type }) => type),
      ];
    }

    expect(await shown({ character_content_ids: [body] })).toEqual([body, 1, ['hat', 'tool']]);
    expect(await shown({ supports: { character: false } })).toEqual([null, 0, []]);
    const supports = { character: true, hat: false, properties: false };
    expect(await shown({ supports, character_content_ids: [otherBody] })).toEqual([
      null,
      0,
      ['tool'],
    ]);
  });
});
