import { newUser, newGuests, sharedSite, visitor } from '@playfield/testing';

const site = sharedSite();
const WORKS = [
  { name: 'Dragon', type: 'model' },
  {
    name: 'Café Müller',
    type: 'map',
    tags: ['Night', 'city'],
    description: 'A dragon sleeps upstairs.',
  },
  {
    name: 'Sword of the Dragon',
    type: 'tool',
    tags: ['night'],
    onsale: true,
    prices: [{ currency: 'whole', price: 3 }],
  },
  { name: 'DM-LongestYard', type: 'map' },
  { name: 'Dragons', type: 'sound' },
  { name: 'Меч-кладенец', type: 'tool' },
  { name: '東京の地図', type: 'map' },
  { name: '100% "quoted" \\ {braces}', type: 'content' },
];
let author, ids;

beforeAll(async () => {
  author = await newUser(site);
  ids = {};
  for (const work of WORKS)
    ids[work.name] = (await author.api.catalog.createContent({ ...work, published: true })).id;
});

/** Reads a whole list, two at a time, so that every test crosses pages. */
async function names(query, api = visitor(site)) {
  const found = [];
  let cursor;
  do {
    const page = await api.catalog.listContents({
      ...query,
      author_id: author.id,
      limit: 2,
      cursor,
    });
    found.push(...page.items.map(({ name }) => name));
    cursor = page.next_cursor ?? undefined;
  } while (cursor);
  return found;
}

describe('search', () => {
  it('puts the exact name first, then names, then descriptions, then near misses', async () => {
    expect(await names({ q: 'dragon' })).toEqual([
      'Dragon',
      'Sword of the Dragon',
      'Café Müller',
      'Dragons',
    ]);
  });

  it.each([
    ['no accents', 'cafe MULLER', 'Café Müller'],
    ['accents that are not there', 'swörd', 'Sword of the Dragon'],
    ['swapped letters', 'swrod', 'Sword of the Dragon'],
    ['a missing and a wrong letter', 'swod dragin', 'Sword of the Dragon'],
    ['an unfinished word', 'cafe mul', 'Café Müller'],
    ['words that the name runs together', 'longest yard', 'DM-LongestYard'],
    ['a typo in Cyrillic', 'кладинец', 'Меч-кладенец'],
    ['a word of a script without spaces', '地図', '東京の地図'],
    ["SQL's own signs", '100% "quoted\\\' {', '100% "quoted" \\ {braces}'],
  ])('forgives %s', async (_, q, name) => {
    expect(await names({ q })).toEqual([name]);
  });

  it.each(['zeppelin', 'dragon zeppelin', '%'])('finds nothing for "%s"', async (q) => {
    expect(await names({ q })).toEqual([]);
  });

  it('follows an edit', async () => {
    const { id } = await author.api.catalog.createContent({ name: 'Quokka', published: true });

    await author.api.catalog.updateContent({ id, name: 'Wombat' });

    expect([await names({ q: 'quokka' }), await names({ q: 'wombta' })]).toEqual([[], ['Wombat']]);
    await author.api.catalog.deleteContent({ id });
    expect(await names({ q: 'wombat' })).toEqual([]);
  });
});

describe('browsing', () => {
  it.each([
    [{ type: ['tool', 'model'] }, ['Меч-кладенец', 'Sword of the Dragon', 'Dragon']],
    [{ tags: ['NIGHT'] }, ['Sword of the Dragon', 'Café Müller']],
    [{ tags: ['night', 'city'] }, ['Café Müller']],
    [{ onsale: true, free: false }, ['Sword of the Dragon']],
    [{ q: 'dragon', sort: 'name' }, ['Café Müller', 'Dragon', 'Dragons', 'Sword of the Dragon']],
    [{ type: ['map'], sort: 'oldest' }, ['Café Müller', 'DM-LongestYard', '東京の地図']],
    [{ type: ['map'], sort: 'updated' }, ['東京の地図', 'DM-LongestYard', 'Café Müller']],
  ])('takes %j', async (query, expected) => {
    expect(await names(query)).toEqual(expected);
  });

  it('ranks by votes with their number in mind, and by favourites', async () => {
    const voters = await newGuests(site, 6);
    const vote = (name, votes) =>
      Promise.all(
        votes.map((choice, index) =>
          voters[index].api.catalog.vote({ id: ids[name], vote: choice }),
        ),
      );
    await vote('DM-LongestYard', ['up']);
    await vote('Café Müller', ['up', 'up', 'up', 'up', 'up', 'down']);
    await vote('東京の地図', ['down']);
    await Promise.all(
      [0, 0, 1].map((index) => voters[index].api.catalog.addFavorite({ id: ids['Dragon'] })),
    );

    expect(await names({ type: ['map'], sort: 'rating' })).toEqual([
      'Café Müller',
      'DM-LongestYard',
      '東京の地図',
    ]);
    expect((await names({ sort: 'favorites' }))[0]).toBe('Dragon');
    expect(await names({ favorites: true }, voters[0].api)).toEqual(['Dragon']);
    expect((await voters[0].api.catalog.removeFavorite({ id: ids['Dragon'] })).favorites).toBe(1);
    expect(await voters[5].api.catalog.getContent({ id: ids['Café Müller'] })).toMatchObject({
      rating: 4.17,
      mine: { vote: 'down' },
    });
    expect(await voters[5].api.catalog.vote({ id: ids['Café Müller'], vote: 'up' })).toMatchObject({
      rating: 5,
      votes: { up: 6, down: 0 },
    });
    expect((await voters[5].api.catalog.removeVote({ id: ids['Café Müller'] })).votes).toEqual({
      up: 5,
      down: 0,
    });
  });

  it('pages content whose texts together are too large for one answer', async () => {
    const { api, id: author_id } = await newUser(site);
    const long = { name: 'Long', published: true, license: '語'.repeat(50_000) };
    await Promise.all(Array.from({ length: 8 }, () => api.catalog.createContent(long)));

    const first = await api.catalog.listContents({ author_id });
    const second = await api.catalog.listContents({ author_id, cursor: first.next_cursor });

    expect([first.items.length + second.items.length, second.next_cursor]).toEqual([8, null]);
  });
});
