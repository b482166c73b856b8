import { randomUUID } from 'node:crypto';
import { actor, eventually, newBackend, newGame } from '@playfield/testing';

/** Sends a request as its text stands, past the SDK. */
export function http(site, token) {
  return async (method, path, body?, headers = {}) => {
    const response = await fetch(site.url + path, {
      method,
      headers: {
        ...(token && { authorization: `Bearer ${token}` }),
        'content-type': 'application/json',
        ...headers,
      },
      body: body === undefined ? undefined : JSON.stringify(body),
    });
    const text = await response.text();
    return { status: response.status, body: text ? JSON.parse(text) : undefined };
  };
}

/** A new game, its back end, and short ways to do what most of these tests do. */
export async function newStudio(site, author) {
  const { slug: game, id } = await newGame(author);
  const backend = await newBackend(site, author, game);
  const api = backend.api.engagement;

  const balance = async (user_id, currency) => {
    const { balances } = await backend.api.catalog.getGameWallet({ game, user_id });
    return balances.find((held) => held.currency === currency)?.amount ?? 0;
  };
  const settled = () =>
    eventually(async () => expect((await api.listOrders({ status: 'pending' })).items).toEqual([]));

  return {
    id,
    game,
    backend,
    api,
    balance,
    settled,
    /** The balances once every order is paid. */
    paid: async (currency, ...players) => {
      await settled();
      return Promise.all(players.map((user_id) => balance(user_id, currency)));
    },
    player: async (user_id) =>
      actor(site, (await backend.api.auth.createPlayerToken({ game, user_id })).token),
    send: (event_type, user_id, attributes = {}, fields = {}) =>
      api.sendEvent({ event_id: randomUUID(), event_type, user_id, attributes, ...fields }),
    money: (currency, amount, fields = {}) =>
      api.createReward({
        name: `${amount} ${currency}`,
        reward_type: 'currency',
        payload: { currency, amount },
        ...fields,
      }),
    /** A wheel that always gives this reward. */
    wheel: (reward_id, config = {}, fields = {}) =>
      api.createWheel({
        name: 'Sure thing',
        config: { segments: [{ reward_id, probability: 1 }], ...config },
        ...fields,
      }),
  };
}

export const wallet = (currency_id, amount) => ({ wallet: [{ currency_id, amount }] });

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export const hoursFromNow = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString();
