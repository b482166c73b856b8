import {
  actor,
  newBackend,
  newGame,
  newGuests,
  newServer,
  newUser,
  outcomes,
  refusal,
  sharedSite,
} from '@playfield/testing';

const site = sharedSite();
let author, game, ann, bob;

beforeAll(async () => {
  author = await newUser(site);
  ({ slug: game } = await newGame(author));
});
beforeEach(async () => {
  [ann, bob] = await newGuests(site, 2);
});

const put = ({ api }, version, data, more = {}) =>
  api.player.putSave({ game, slot: 'slot 1', version, data, ...more });
const read = ({ api }, more = {}) => api.player.getSave({ game, slot: 'slot 1', ...more });

describe('a save', () => {
  it.each([[{ z: [1, 'é'], a: null }], ['QmFzZTY0'], [0], [null]])(
    'gives back %j',
    async (data) => {
      await put(ann, 0, data);

      expect(JSON.stringify((await read(ann)).data)).toBe(JSON.stringify(data));
    },
  );

  it('takes one of ten writes that know the same version', async () => {
    await put(ann, 0, 'first');

    const results = await outcomes(Array.from({ length: 10 }, (_, device) => put(ann, 1, device)));

    expect([...results].sort()).toEqual(['OK', ...Array(9).fill('STALE_VERSION')]);
    expect(await read(ann)).toMatchObject({ version: 2, data: results.indexOf('OK') });
  });

  it('is not overwritten by a device that knew the slot before it was emptied', async () => {
    await put(ann, 0, 'old game');
    await ann.api.player.deleteSave({ game, slot: 'slot 1' });
    expect((await ann.api.player.listSaves({ game })).items).toEqual([]);
    await put(ann, 0, 'new game');

    expect(await refusal(put(ann, 1, 'old game, further on'))).toMatchObject({
      status: 409,
      details: { version: 2 },
    });
  });

  it('belongs to one player in one game', async () => {
    const { slug: other } = await newGame(author);
    await put(ann, 0, 'mine');
    const player = actor(site, (await ann.api.auth.createPlayerToken({ game })).token);
    const backend = await newBackend(site, author, game);
    const user_id = ann.id;

    expect([(await read(player)).data, (await read(backend, { user_id })).data]).toEqual([
      'mine',
      'mine',
    ]);
    expect(
      await outcomes([
        read(bob),
        read(bob, { user_id }),
        read(player, { user_id: bob.id }),
        read(ann, { game: other }),
        read(backend),
      ]),
    ).toEqual(['NOT_FOUND', 'FORBIDDEN', 'FORBIDDEN', 'NOT_FOUND', 'INVALID_INPUT']);
  });

  it('is written by a server only for a player who is on it', async () => {
    const server = await newServer(site, author, game);
    await server.api.session.validate(await ann.api.session.start({ game }));

    expect(
      await outcomes([ann, bob].map(({ id }) => put(server, 0, 'progress', { user_id: id }))),
    ).toEqual(['OK', 'FORBIDDEN']);
  });
});
