import { randomBytes, randomUUID } from 'node:crypto';
import { type Client, createClient, type Input, type Schema } from '@playfield/sdk';
import type { Site } from './test-platform';

type Address = Pick<Site, 'url'>;

export const TEST_PASSWORD = 'correct horse battery';

/** Someone who holds a credential, and a client that sends it. */
export interface Actor {
  readonly api: Client;
  readonly token: string;
}

export interface TestUser extends Actor {
  readonly id: string;
  readonly username: string;
  readonly email: string | null;
  readonly refreshToken: string;
}

export function uniqueName(stem: string): string {
  return `${stem}-${randomBytes(4).toString('hex')}`;
}

export function visitor({ url }: Address): Client {
  return createClient({ baseUrl: url, retries: 0 });
}

export function actor({ url }: Address, token: string): Actor {
  return { token, api: createClient({ baseUrl: url, token, retries: 0 }) };
}

export async function newUser(site: Address, stem: string = 'user'): Promise<TestUser> {
  const username = uniqueName(stem);
  const email = `${username}@example.com`;
  return signedIn(
    site,
    await visitor(site).auth.register({ username, email, password: TEST_PASSWORD }),
  );
}

/** Costs no bcrypt, unlike `newUser`. */
export async function newGuest(
  site: Address,
  device_secret: string = randomUUID(),
): Promise<TestUser> {
  return signedIn(site, await visitor(site).auth.loginAsGuest({ device_secret }));
}

export function newGuests(site: Address, count: number): Promise<TestUser[]> {
  return Promise.all(Array.from({ length: count }, () => newGuest(site)));
}

/** A guest who holds a role. */
export async function newStaff(site: Address, admin: Actor, role: string): Promise<TestUser> {
  const secret = randomUUID();
  await admin.api.auth.grantRole({ user_id: (await newGuest(site, secret)).id, role });
  return newGuest(site, secret);
}

export async function administrator(site: Site): Promise<TestUser> {
  return signedIn(site, await visitor(site).auth.login(site.admin));
}

export function newGame(
  author: Actor,
  fields: Partial<Input<'catalog.createGame'>> = {},
): Promise<Schema<'Game'>> {
  return author.api.catalog.createGame({
    name: uniqueName('Game'),
    description: 'A test',
    ...fields,
  });
}

/** A game's back end, with a new API key. */
export async function newBackend(
  site: Address,
  author: Actor,
  game: string,
): Promise<Actor & { hmacSecret: string }> {
  const { key, hmac_secret } = await author.api.auth.createApiKey({ game, name: 'back end' });
  return { ...actor(site, key), hmacSecret: hmac_secret };
}

/** A game server that has sent its first heartbeat. Nothing listens at its address. */
export async function newServer(
  site: Address,
  author: Actor,
  game: string,
): Promise<Actor & { id: number }> {
  const { id, token } = await author.api.server.register({
    game,
    socket_host: '127.0.0.1',
    socket_port: 7777,
  });
  const server = actor(site, token);
  await server.api.server.heartbeat({});
  return { ...server, id };
}

function signedIn(
  site: Address,
  { access_token, refresh_token, user }: Schema<'SignIn'>,
): TestUser {
  const { id, username, email } = user;
  return { ...actor(site, access_token), id, username, email, refreshToken: refresh_token };
}
