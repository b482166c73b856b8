import type { Ticket } from '@playfield/contracts';
import { newGame, newServer, type Site, type TestUser } from '@playfield/testing';
import type { Request } from '../load/load';

const AT_ONCE = 50;

export async function many<Item>(count: number, make: () => Promise<Item>): Promise<Item[]> {
  const items: Item[] = [];
  while (items.length < count) {
    const length = Math.min(AT_ONCE, count - items.length);
    items.push(...(await Promise.all(Array.from({ length }, make))));
  }
  return items;
}

/** A game with servers of 16 seats. Gives a source of pairs: a Play, and its ticket's validation. */
export async function arena(
  site: Site,
  author: TestUser,
  players: readonly TestUser[],
  serverCount: number,
): Promise<() => Request> {
  const { slug: game } = await newGame(author);
  const servers = await many(serverCount, () => newServer(site, author, game));
  const tokens = new Map(servers.map(({ id, token }) => [id, token]));
  const body = JSON.stringify({ game });

  function followUp(answer: unknown): Request {
    const { token, server } = answer as Ticket;
    const bearer = tokens.get(server.id);
    return { method: 'POST', path: '/v1/sessions/validate', bearer, body: `{"token":"${token}"}` };
  }

  let turn = 0;
  return () => {
    const bearer = players[turn++ % players.length]?.token;
    return { method: 'POST', path: '/v1/sessions', bearer, body, followUp };
  };
}
