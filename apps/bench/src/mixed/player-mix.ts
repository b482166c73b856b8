import type { SaveSummary } from '@playfield/contracts';
import {
  newBackend,
  newGame,
  newGuest,
  newUser,
  type Site,
  type TestUser,
} from '@playfield/testing';
import type { Request } from '../load/load';
import { arena, many } from '../play/arena';

const PLAYERS = 1_000;
const SERVERS = 100;

/** The mix renews no token and sends no heartbeat. */
export const MIX_SETTINGS = {
  PLAYFIELD_ACCESS_TOKEN_SECONDS: '86400',
  PLAYFIELD_SERVER_TIMEOUT_SECONDS: '3600',
};

export interface PlayerMix {
  readonly players: TestUser[];
  readonly next: () => Request;
}

/** Twenty things that players do, in turn. A Play and its validation count as one. */
export async function playerMix(site: Site): Promise<PlayerMix> {
  const author = await newUser(site);
  const { slug: game } = await newGame(author);
  const key = (await newBackend(site, author, game)).token;
  const players = await many(PLAYERS, () => newGuest(site));
  const play = await arena(site, author, players, SERVERS);
  const board = `/v1/leaderboards/${game}/high-scores`;

  type Action = (player: TestUser, turn: number) => Request;
  const get =
    (path: string): Action =>
    ({ token }) => ({ method: 'GET', path, bearer: token });
  const score: Action = ({ id }, turn) => ({
    method: 'POST',
    path: `${board}/scores`,
    bearer: key,
    body: JSON.stringify({ user_id: id, score: turn }),
  });
  let saves = 0;
  const versions = Array<number>(PLAYERS).fill(0);
  // Players save in turn, so that none has two saves under way.
  const save: Action = (_player, turn) => {
    const place = saves++ % PLAYERS;
    return {
      method: 'PUT',
      path: `/v1/games/${game}/saves/auto`,
      bearer: players[place]?.token,
      body: JSON.stringify({ version: versions[place], data: { turn, map: 'x'.repeat(1_000) } }),
      followUp: (answer) => void (versions[place] = (answer as SaveSummary).version),
    };
  };
  const shares: [Action, number][] = [
    [score, 6],
    [get(`${board}?limit=20`), 5],
    [save, 2],
    [get('/v1/characters'), 2],
    [get('/v1/me'), 1],
    [get('/v1/wallet'), 1],
    [get('/v1/friends'), 1],
    [get('/v1/games?limit=10'), 1],
    [play, 1],
  ];
  const actions = shares.flatMap(([action, count]) => Array<Action>(count).fill(action));
  await author.api.leaderboard.createBoard({ game, board: 'high-scores', visibility: 'public' });

  let turn = 0;
  const next = (): Request => {
    const player = players[Math.floor(++turn * 1.618) % PLAYERS] as TestUser;
    return (actions[turn % actions.length] as Action)(player, turn);
  };
  return { players, next };
}
