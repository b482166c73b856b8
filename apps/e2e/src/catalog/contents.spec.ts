import {
  administrator,
  newGame,
  newUser,
  outcomes,
  refusal,
  sharedSite,
  uniqueName,
  visitor,
} from '@playfield/testing';

const site = sharedSite();
const anybody = { api: visitor(site) };
let author, helper, stranger, moderator;

beforeAll(async () => {
  [[author, helper, stranger], moderator] = await Promise.all([
    Promise.all([1, 2, 3].map(() => newUser(site))),
    administrator(site),
  ]);
});

const create = (fields = {}) =>
  author.api.catalog.createContent({ name: uniqueName('Work'), published: true, ...fields });

describe('visibility', () => {
  it.each([
    ['public', {}, { opens: true, lists: true }],
    ['unlisted', { privacy: 'unlisted' }, { opens: true, lists: false }],
    ['for friends', { privacy: 'friends' }, { opens: false, lists: false }],
    ['private', { privacy: 'private' }, { opens: false, lists: false }],
    ['a draft', { published: false }, { opens: false, lists: false }],
  ])(
    'of what is %s is the same in lists, search, fetching and comments',
    async (_, fields, { opens, lists }) => {
      const tag = uniqueName('tag');
      const { id, name } = await create({ ...fields, tags: [tag] });
      const comment = await author.api.catalog.addComment({ id, text: 'A note' });

      async function reach({ api }, hidden) {
        const listed = async (query) =>
          (await api.catalog.listContents({ ...query, hidden })).items.some(
            (item) => item.id === id,
          );
        const opened = await outcomes([
          api.catalog.getContent({ id }),
          api.catalog.listComments({ id }),
          api.catalog.getContent({ id: comment.id }),
          api.catalog.listComments({ id: comment.id }),
        ]);
        return [await listed({ tags: [tag] }), await listed({ q: name }), ...opened];
      }

      const forOthers = [lists, lists, ...Array(4).fill(opens ? 'OK' : 'NOT_FOUND')];
      for (const other of [anybody, stranger]) {
        for (const hidden of [false, true]) expect(await reach(other, hidden)).toEqual(forOthers);
      }
      for (const insider of [author, moderator])
        expect(await reach(insider, true)).toEqual([true, true, ...Array(4).fill('OK')]);
    },
  );

  it('of a private game covers its page, the list of games and Play', async () => {
    const { id, slug: game } = await newGame(author);

    await author.api.catalog.updateContent({ id, privacy: 'private' });

    expect(
      await outcomes([
        stranger.api.catalog.getGame({ game }),
        stranger.api.session.start({ game }),
        author.api.catalog.getGame({ game }),
      ]),
    ).toEqual(['NOT_FOUND', 'NOT_FOUND', 'OK']);
    expect((await stranger.api.catalog.listGames({ q: game })).items).toEqual([]);
  });
});

describe('content', () => {
  it('keeps its parent, licence, tags and game modes', async () => {
    const game = await create({ type: 'game' });
    const modeName = uniqueName('Capture');
    const mode = await author.api.catalog.addGamemode({ name: modeName });
    const [license] = (await anybody.api.catalog.listLicenses()).items;

    const map = await create({
      type: 'map',
      parent_id: game.id,
      license_id: license.id,
      tags: [' Snow ', 'snow'],
      gamemode_ids: [mode.id],
    });

    expect(map).toMatchObject({
      parent_id: game.id,
      license_id: license.id,
      tags: ['snow'],
      gamemodes: [mode],
      author: { id: author.id },
    });
    expect(await helper.api.catalog.addGamemode({ name: modeName.toUpperCase() })).toEqual(mode);
    expect(
      (await anybody.api.catalog.listContents({ parent_id: game.id, gamemode_id: mode.id })).items,
    ).toMatchObject([{ id: map.id }]);
    expect((await anybody.api.catalog.getGame({ game: game.slug })).id).toBe(game.id);
  });

  it('is not half made when a field names what does not exist', async () => {
    const name = uniqueName('Unmade');

    const errors = await Promise.all(
      ['license_id', 'parent_id']
        .map((field) => refusal(create({ name, [field]: 2e9 })))
        .concat(refusal(create({ name, gamemode_ids: [2e9] }))),
    );

    expect(errors.map(({ status }) => status)).toEqual([404, 404, 404]);
    expect((await author.api.catalog.listContents({ q: name, hidden: true })).items).toEqual([]);
  });

  it('is edited by its co-authors, who have no say over its sale or its authors', async () => {
    const { id } = await create({ published: false });
    await author.api.catalog.addCoAuthor({ id, user_id: helper.id });
    const { catalog } = helper.api;

    expect(
      await catalog.updateContent({ id, description: 'Better', published: true }),
    ).toMatchObject({ description: 'Better', co_author_ids: [helper.id] });
    expect(
      await outcomes([
        catalog.updateContent({ id, onsale: true }),
        catalog.addCoAuthor({ id, user_id: stranger.id }),
        catalog.deleteContent({ id }),
        stranger.api.catalog.updateContent({ id, name: 'Mine' }),
      ]),
    ).toEqual(Array(4).fill('FORBIDDEN'));

    await catalog.removeCoAuthor({ id, user_id: helper.id });
    expect((await refusal(catalog.updateContent({ id, name: 'Late' }))).status).toBe(403);
  });

  it('is starred by staff alone', async () => {
    const { id } = await create();

    expect((await refusal(author.api.catalog.starContent({ id, starred: true }))).status).toBe(403);
    await moderator.api.catalog.starContent({ id, starred: true });

    expect(
      (await anybody.api.catalog.listContents({ starred: true, author_id: author.id })).items,
    ).toMatchObject([{ id }]);
  });

  it('is collected in order, and each reader gets what they may see of it', async () => {
    const [{ id }, first, secret, last] = await Promise.all([
      create({ type: 'collection' }),
      create(),
      create({ privacy: 'private' }),
      create(),
    ]);
    const read = async ({ api }) =>
      (await api.catalog.listCollectionItems({ id })).items.map((item) => item.id);

    await author.api.catalog.setCollectionItems({
      id,
      content_ids: [last.id, secret.id, first.id],
    });

    expect([await read(author), await read(stranger)]).toEqual([
      [last.id, secret.id, first.id],
      [last.id, first.id],
    ]);
  });
});

describe('comments', () => {
  const thread = async (id) => (await anybody.api.catalog.listComments({ id })).items;

  it('nest, and a deleted one keeps its replies but not its text', async () => {
    const { id } = await create();
    const top = await stranger.api.catalog.addComment({ id, text: '<b>First</b>' });
    const lone = await stranger.api.catalog.addComment({ id, text: 'Second' });
    const reply = await helper.api.catalog.addComment({ id: top.id, text: 'A reply' });
    await helper.api.catalog.editPost({ id: reply.id, text: 'A better reply' });
    expect(await thread(id)).toMatchObject([
      { text: '<b>First</b>', replies: 1, author: { username: stranger.username } },
      { text: 'Second' },
    ]);
    expect(
      await outcomes([
        helper.api.catalog.deletePost({ id: top.id }),
        author.api.catalog.editPost({ id: top.id, text: 'x' }),
      ]),
    ).toEqual(['FORBIDDEN', 'FORBIDDEN']);

    await stranger.api.catalog.deletePost({ id: top.id });
    await author.api.catalog.deletePost({ id: lone.id });

    expect(await thread(id)).toMatchObject([{ deleted: true, text: '', author: null, replies: 1 }]);
    expect(await thread(top.id)).toMatchObject([{ text: 'A better reply' }]);
  });

  it('can be turned off, for replies too', async () => {
    const { id } = await create();
    const comment = await stranger.api.catalog.addComment({ id, text: 'Hello' });

    await author.api.catalog.updateContent({ id, comments_enabled: false });

    expect(
      await outcomes(
        [id, comment.id].map((on) => stranger.api.catalog.addComment({ id: on, text: 'Again' })),
      ),
    ).toEqual(['FORBIDDEN', 'FORBIDDEN']);
  });

  it("go on statuses, which show on their author's profile and in no list of works", async () => {
    const shown = await helper.api.catalog.addStatus({ text: 'Mapping all night' });
    await helper.api.catalog.addStatus({ text: 'A note to self', privacy: 'private' });
    await stranger.api.catalog.addComment({ id: shown.id, text: 'Good luck' });

    expect((await anybody.api.catalog.listStatuses({ user_id: helper.id })).items).toMatchObject([
      { id: shown.id, replies: 1 },
    ]);
    expect((await helper.api.catalog.listStatuses({ user_id: helper.id })).items).toHaveLength(2);
    expect((await anybody.api.catalog.listContents({ author_id: helper.id })).items).toEqual([]);
  });
});
