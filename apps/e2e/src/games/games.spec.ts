import { newGame, newUser, sharedSite, uniqueName, visitor } from '@playfield/testing';

const site = sharedSite();

describe('games', () => {
  it('get a slug each when twelve take the same name at once', async () => {
    const author = await newUser(site);
    const name = uniqueName('twin');

    const games = await Promise.all(Array.from({ length: 12 }, () => newGame(author, { name })));

    const slugs = new Set(games.map(({ slug }) => slug));
    expect([slugs.size, slugs.has(name), slugs.has(`${name}-2`)]).toEqual([12, true, true]);
  });

  it('are listed to anyone, newest first, with none repeated when one is added meanwhile', async () => {
    const author = await newUser(site);
    const made = [];
    for (let count = 0; count < 3; count++) made.unshift(await newGame(author));
    const list = (cursor) =>
      visitor(site).catalog.listGames({ author_id: author.id, limit: 2, cursor });

    const first = await list();
    await newGame(author);
    const second = await list(first.next_cursor);

    expect([...first.items, ...second.items].map(({ id }) => id)).toEqual(made.map(({ id }) => id));
    expect([second.next_cursor, second.items[0].author.username]).toEqual([null, author.username]);
  });
});
