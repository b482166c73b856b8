import { DEMO_ACCOUNTS } from '@playfield/contracts';
import { type Client, createClient } from '@playfield/sdk';
import { SAMPLE_ITEMS, type SampleItem } from './sample-items';
import { furnish } from './sample-studio';

const PICTURE_SIZE = 512;

interface Member {
  readonly id: string;
  readonly api: Client;
}

type Name = (typeof DEMO_ACCOUNTS)[number]['username'];
type Cast = Record<Name, Member>;
/** Gives the id of a sample item. */
type Shelf = (name: string) => number;

/** Has the demo's accounts sell, buy, befriend and comment, so that no page of the portal is bare. */
export async function liveALittle(baseUrl: string, game: string): Promise<void> {
  const members = DEMO_ACCOUNTS.map(async ({ username: login, password }) => {
    const { access_token: token, user } = await createClient({ baseUrl }).auth.login({
      login,
      password,
      device: 'The demo',
    });
    return [login, { id: user.id, api: createClient({ baseUrl, token }) }] as const;
  });
  const cast = Object.fromEntries(await Promise.all(members)) as Cast;
  const ids = new Map<string, number>();
  for (const [index, item] of SAMPLE_ITEMS.entries())
    ids.set(item.name, await sell(index % 3 === 1 ? cast.dev1 : cast.dev2, item));
  const shelf: Shelf = (name) => ids.get(name) ?? 0;

  await furnish(cast.dev1.api, game);
  await meet(cast);
  await shop(cast, shelf);
  await talk(cast, shelf);
  await Promise.all(Object.values(cast).map(({ api }) => api.auth.logout()));
}

async function sell({ api }: Member, { drawing, ...fields }: SampleItem): Promise<number> {
  // Loaded here, since no other command has a use for it.
  const { default: sharp } = await import('sharp');
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100" width="${PICTURE_SIZE}" height="${PICTURE_SIZE}">${drawing}</svg>`;
  const [{ id }, preview, source] = await Promise.all([
    api.catalog.createContent({ ...fields, published: true, onsale: true }),
    api.assets.upload({
      file: new File([await sharp(Buffer.from(svg)).png().toBuffer()], 'preview.png'),
    }),
    api.assets.upload({ file: new File([svg], `${fields.type}.svg`) }),
  ]);
  const assets = [
    { asset_id: preview.id, type: 'image' as const, type_name: 'preview' },
    { asset_id: source.id },
  ];
  await api.catalog.addRevision({ id, assets });
  return id;
}

async function meet({ player1, player2, dev1, dev2 }: Cast): Promise<void> {
  for (const friend of [player2, dev1]) {
    await player1.api.player.befriend({ user_id: friend.id });
    await friend.api.player.befriend({ user_id: player1.id });
  }
  await dev2.api.player.befriend({ user_id: player1.id });
  await player1.api.player.editProfile({ bio: 'Here for the top spot, staying for the hats.' });
  await dev1.api.player.editProfile({ bio: 'Small games with one button.' });

  const owls = await player1.api.player.createTeam({
    name: 'Night Owls',
    tag: 'OWLS',
    description: 'One more run, then bed.',
  });
  await player1.api.player.inviteToTeam({ id: owls.id, user_id: player2.id });
  await player2.api.player.joinTeam({ id: owls.id });
  const guild = await dev2.api.player.createTeam({
    name: 'Pixel Guild',
    tag: 'PXL',
    description: 'We make the things that you wear.',
  });
  await dev2.api.player.inviteToTeam({ id: guild.id, user_id: player1.id });
}

async function shop({ player1, player2, admin1 }: Cast, shelf: Shelf): Promise<void> {
  for (const { id: user_id } of [player1, player2]) {
    await admin1.api.catalog.grant({ user_id, currency: 'whole', amount: 80, memo: 'Welcome' });
    await admin1.api.catalog.grant({ user_id, currency: 'denom', amount: 250, memo: 'Welcome' });
  }
  const buy = async ({ api }: Member, name: string): Promise<number> =>
    (await api.catalog.purchase({ id: shelf(name), currency: 'whole' })).id;
  const worn = ['Wizard hat', 'Cloud wings', 'Comet blade'];
  for (const name of worn) await buy(player1, name);
  const wanted = await buy(player1, 'Sunset shades');
  const offered = await buy(player2, 'Top hat');
  await buy(player2, 'Champion’s crown');

  await player1.api.player.createCharacter({ name: 'Nova', worn_ids: worn.map(shelf) });
  await player2.api.catalog.proposeTrade({
    to_user_id: player1.id,
    offer: { ownership_ids: [offered] },
    request: { ownership_ids: [wanted], money: [{ currency: 'whole', amount: 1.5 }] },
  });
}

async function talk({ player1, player2, dev1, dev2, admin1 }: Cast, shelf: Shelf): Promise<void> {
  const id = shelf('Champion’s crown');
  for (const { api } of [player1, player2, dev1]) await api.catalog.vote({ id, vote: 'up' });
  await player1.api.catalog.addFavorite({ id });
  await admin1.api.catalog.starContent({ id: shelf('Star wand'), starred: true });
  const question = await player1.api.catalog.addComment({
    id,
    text: 'Will there be more once these are gone?',
  });
  await dev2.api.catalog.addComment({ id: question.id, text: 'Never. Fifty is fifty.' });
  await player2.api.catalog.addComment({ id, text: 'Got number one. It goes with everything.' });
  await player2.api.catalog.reportContent({
    id: shelf('Moon brick'),
    reason: 'Broken or misleading',
    description: 'It does not tile.',
  });
}
