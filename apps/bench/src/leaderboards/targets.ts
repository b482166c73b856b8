import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { freePort, TIER } from '@playfield/launcher';
import { newBackend, newGame, newUser, TestStores } from '@playfield/testing';
import type { Bench } from '../bench';
import type { Target } from '../load/compare';
import { send } from '../load/load';

/** Podium takes fewer than 4,000 members in one request. */
const SEED_BATCH = 2_000;
const SCORE_RANGE = 1_000_000_007;

/** Something that speaks Podium's API. */
export interface BoardHost extends Target {
  readonly game: string;
  /** Gives the name of a board with the members numbered from 0, filling it if it is new. */
  board(name: string, members: number): Promise<string>;
}

export async function playfield(bench: Bench, mode: 'separate' | 'compact'): Promise<BoardHost> {
  const site = await bench.platform(mode);
  const author = await newUser(site);
  const { slug: game } = await newGame(author);
  const { token, api } = await newBackend(site, author, game);
  await api.leaderboard.createBoard({ game, board: 'empty' });
  // An export first brings all of the game's scores into Postgres's table of entries.
  const catchUp = (): Promise<unknown> => api.leaderboard.exportEntries({ game, board: 'empty' });
  return host({ name: mode, url: site.url, headers: basicAuth('bench', token), catchUp }, game);
}

export async function bare(bench: Bench): Promise<BoardHost> {
  const stores = new TestStores();
  bench.afterwards(() => stores.stop());
  const port = await freePort();
  await stores.supervisor.run({
    name: 'bare',
    command: process.execPath,
    args: [join(__dirname, 'bare-podium.js'), await stores.redis(), String(port)],
    readyLine: /Listening/,
    tier: TIER.gateway,
  });
  return host({ name: 'bare', url: `http://127.0.0.1:${port}`, headers: {} }, 'bare');
}

/** The peer is not ours, so its boards get names of their own and are deleted afterwards. */
export function peer(bench: Bench, address: string): BoardHost {
  const { origin: url, username, password } = new URL(address);
  const headers = username
    ? basicAuth(decodeURIComponent(username), decodeURIComponent(password))
    : {};
  const target = { name: 'peer', url, headers };
  return host(target, 'peer', (board) =>
    bench.afterwards(() => send(target, { method: 'DELETE', path: `/l/${board}` })),
  );
}

export function memberId(number: number): string {
  return `bench-member-${number}`;
}

export function random(below: number): number {
  return Math.floor(Math.random() * below);
}

export function randomScore(): number {
  return random(SCORE_RANGE);
}

export async function fill(target: Target, board: string, size: number): Promise<void> {
  for (let first = 0; first < size; first += SEED_BATCH) {
    const members = Array.from({ length: Math.min(SEED_BATCH, size - first) }, (_, at) => ({
      publicID: memberId(first + at),
      score: ((first + at) * 48_271_003) % SCORE_RANGE,
    }));
    await send(target, {
      method: 'PUT',
      path: `/l/${board}/scores`,
      body: JSON.stringify({ members }),
    });
  }
  await target.catchUp?.();
}

function host(target: Target, game: string, onFill?: (board: string) => void): BoardHost {
  const suffix = randomUUID().slice(0, 8);
  const filled = new Set<string>();
  async function board(name: string, members: number): Promise<string> {
    const unique = `${name}-${suffix}`;
    if (filled.has(name)) return unique;
    filled.add(name);
    onFill?.(unique);
    await fill(target, unique, members);
    return unique;
  }
  return { ...target, game, board };
}

function basicAuth(user: string, password: string): Record<string, string> {
  return { authorization: `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}` };
}
