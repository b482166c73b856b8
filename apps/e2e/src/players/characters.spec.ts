import {
  asUpload,
  eventually,
  newGuests,
  outcomes,
  refusal,
  sharedSite,
  sqlAs,
} from '@playfield/testing';
import sharp from 'sharp';
import { openShop } from '../store/shop';

const site = sharedSite();
let shop, ann, bob;

beforeAll(async () => {
  shop = await openShop(site);
});
beforeEach(async () => {
  [ann, bob] = await newGuests(site, 2);
});

const own = async (user, fields) =>
  user.api.catalog.purchase({ id: (await shop.list(null, fields)).id });
const wornBy = async ({ api }, id) =>
  (await api.player.readCharacter({ id })).worn.map(({ content_id }) => content_id);
const takenOffForGood = (id) =>
  eventually(async () =>
    expect(
      await sqlAs(site, 'player', 'SELECT FROM worn_items WHERE character_id = $1', [id]),
    ).toEqual([]),
  );

describe('a character', () => {
  it('keeps the types of its properties', async () => {
    const properties = [
      { property: 'motto', value_type: 'string', value: '42 "true"' },
      { property: 'height', value_type: 'number', value: 1.85 },
      { property: 'level', value_type: 'integer', value: 9_007_199_254_740_991 },
      { property: 'left-handed', value_type: 'boolean', value: false },
      { property: 'skin', value_type: 'color', value: '#c68642' },
    ];

    const { id } = await ann.api.player.createCharacter({ name: 'Ada', properties });

    expect((await ann.api.player.readCharacter({ id })).properties).toMatchObject(properties);
    const wrong = [{ property: 'level', value_type: 'integer', value: '3' }];
    expect((await refusal(ann.api.player.updateCharacter({ id, properties: wrong }))).message).toBe(
      'properties.0.value must be a number.',
    );
  });

  it("is its owner's alone, and one of theirs is always the default", async () => {
    const made = await Promise.all(
      ['A', 'B', 'C', 'D'].map((name) => ann.api.player.createCharacter({ name })),
    );
    const defaults = async () =>
      (await ann.api.player.listCharacters()).items
        .filter(({ is_default }) => is_default)
        .map(({ id }) => id);
    const { id } = made.find(({ is_default }) => !is_default);
    const { player } = bob.api;
    expect(await defaults()).toHaveLength(1);
    expect(
      await outcomes([
        player.readCharacter({ id }),
        player.updateCharacter({ id, name: 'X' }),
        player.deleteCharacter({ id }),
      ]),
    ).toEqual(Array(3).fill('NOT_FOUND'));

    await ann.api.player.updateCharacter({ id, is_default: true });
    expect(await defaults()).toEqual([id]);
    await ann.api.player.deleteCharacter({ id });
    expect(await defaults()).toHaveLength(1);
  });

  it('wears only what its player owns, and only what can be worn', async () => {
    const [hat, sound, theirs, body] = [
      await own(ann),
      await own(ann, { type: 'sound' }),
      await own(bob),
      await own(ann, { type: 'character' }),
    ];
    const create = (fields) => ann.api.player.createCharacter({ name: 'Ada', ...fields });

    expect(
      await outcomes([theirs, sound].map(({ content_id }) => create({ worn_ids: [content_id] }))),
    ).toEqual(['FORBIDDEN', 'INVALID_INPUT']);
    expect(await create({ worn_ids: [hat.content_id], content_id: body.content_id })).toMatchObject(
      {
        content_id: body.content_id,
        worn: [{ content_id: hat.content_id, type: 'hat' }],
      },
    );
  });

  it('loses a traded item at once', async () => {
    const hat = await own(ann);
    const { id } = await ann.api.player.createCharacter({
      name: 'Ada',
      worn_ids: [hat.content_id],
    });
    const trade = await ann.api.catalog.proposeTrade({
      to_user_id: bob.id,
      offer: { ownership_ids: [hat.id] },
    });

    await bob.api.catalog.acceptTrade({ id: trade.id });

    expect(await wornBy(ann, id)).toEqual([]);
    await takenOffForGood(id);
  });

  it('loses an item that a moderator restricts', async () => {
    const hat = await own(ann);
    const { id } = await ann.api.player.createCharacter({
      name: 'Ada',
      worn_ids: [hat.content_id],
    });

    await shop.bank.api.catalog.restrictContent({ id: hat.content_id, restricted: true });

    expect(await wornBy(ann, id)).toEqual([]);
    await takenOffForGood(id);
  });

  it('loses a rental that runs out', async () => {
    const hat = await own(ann, { rental_seconds: 3_600 });
    const { id } = await ann.api.player.createCharacter({
      name: 'Ada',
      worn_ids: [hat.content_id],
    });

    await sqlAs(site, 'catalog', 'UPDATE ownerships SET expires_at = now() WHERE id = $1', [
      hat.id,
    ]);

    await takenOffForGood(id);
    expect(await wornBy(ann, id)).toEqual([]);
  });
});

describe('a profile', () => {
  it('shows a model that is owned or open, until it is given away', async () => {
    const [model, closed, open] = [
      await own(ann, { type: 'model' }),
      await shop.list(1, { type: 'model' }),
      await shop.list(1, { type: 'mesh', open_source: true }),
    ];
    expect(
      await outcomes([closed, open].map(({ id }) => bob.api.player.editProfile({ model_id: id }))),
    ).toEqual(['FORBIDDEN', 'OK']);
    await ann.api.player.editProfile({ bio: 'Hello' });
    await ann.api.player.editProfile({ model_id: model.content_id });
    const seen = () => bob.api.player.getProfile({ user_id: ann.id });
    expect(await seen()).toMatchObject({
      bio: 'Hello',
      model_id: model.content_id,
      presence: null,
      user: { username: ann.username },
    });

    await ann.api.catalog.give({ id: model.id, user_id: bob.id });

    await eventually(async () => expect((await seen()).model_id).toBeNull());
  });

  it("shows an avatar that is its user's own public image, until that is deleted", async () => {
    const { api, id: user_id } = shop.seller;
    const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'teal' } })
      .png()
      .toBuffer();
    const upload = (bytes, open) =>
      api.assets.upload({ file: asUpload(bytes, 'me.png'), public: open });
    const [image, hidden, text] = [
      await upload(png, true),
      await upload(png, false),
      await upload(Buffer.from('text'), true),
    ];
    const tries = [
      [api, hidden],
      [api, text],
      [ann.api, image],
      [api, image],
    ].map(([{ player }, { id }]) => player.editProfile({ avatar_id: id }));
    expect(await outcomes(tries)).toEqual([...Array(3).fill('INVALID_INPUT'), 'OK']);

    const { avatar } = await bob.api.player.getProfile({ user_id });
    expect(png.equals(Buffer.from(await (await fetch(site.url + avatar.path)).arrayBuffer()))).toBe(
      true,
    );

    await api.assets.delete({ id: image.id });
    expect((await bob.api.player.getProfile({ user_id })).avatar).toBeNull();
  });

  it('keeps the settings of ten devices that write at once', async () => {
    const names = Array.from({ length: 10 }, (_, index) => `device-${index}`);

    await Promise.all(
      names.map((name) => ann.api.player.mergeSettings({ settings: { [name]: { fov: 90 } } })),
    );
    await ann.api.player.mergeSettings({ settings: { 'device-0': null } });

    expect(Object.keys((await ann.api.player.getSettings()).settings).sort()).toEqual(
      names.slice(1),
    );
  });

  it('refuses settings that would grow past their limit, and keeps the old', async () => {
    const half = 'x'.repeat(70_000);
    await ann.api.player.mergeSettings({ settings: { a: half } });

    expect((await refusal(ann.api.player.mergeSettings({ settings: { b: half } }))).status).toBe(
      413,
    );
    expect(await ann.api.player.getSettings()).toEqual({ settings: { a: half } });
  });
});
