import {
  actor,
  administrator,
  newGame,
  newGuest,
  newStaff,
  sharedSite,
  uniqueName,
} from '@playfield/testing';
import { httpClient } from './http-client';

export const site = sharedSite();
export const NOWHERE = 2_000_000_000;
export const anonymous = httpClient(`${site.url}/api`);

/** The people of the dialect's tests, once `gatherCast` has run. Only Denis has a password. */
export let admin, staff, author, denis, german;

export async function gatherCast() {
  admin = await person(await administrator(site));
  [staff, author, denis, german] = await Promise.all([
    newStaff(site, admin, 'moderator').then(person),
    newStaff(site, admin, 'developer').then(person),
    register('denis'),
    newGuest(site).then(person),
  ]);
}

/** Someone with a client of each API, and their number. */
async function person(user) {
  const client = httpClient(`${site.url}/api`, user.token);
  return { ...user, ...client, number: (await client.ok('GET', '/auth/me')).id };
}

export async function register(stem, fields = {}) {
  const username = uniqueName(stem);
  const account = { email: `${username}@example.com`, username, password: 'secret123', ...fields };
  const { token } = await anonymous.created('POST', '/auth/register', account);
  const user = actor(site, token);
  return person({ ...user, ...(await user.api.auth.me()) });
}

/** A game of the author's, so that whatever staff do to it is done to another's. */
export async function gameWith(...modules) {
  const { id, slug } = await newGame(author);
  for (const module_key of modules)
    await staff.created('POST', `/games/${id}/modules`, { module_key });
  return { id, slug, path: `/games/${id}` };
}

export const connect = (user, game) =>
  staff.created('POST', `/users/${user.number}/games`, { game_id: game.id });
export const idsOf = (items) => items.map(({ id }) => id);
