import type { Workload } from '../load/compare';
import type { Request } from '../load/load';
import { type BoardHost, fill, memberId, random, randomScore } from './targets';

export const MEMBERS = 100_000;
const SEVERAL_BOARDS = 10;

type BoardWorkload = Workload<BoardHost>;
type Pick = () => string;

/** A read, as the rest of its path. It is given a source of members of the board. */
export const READS = {
  'Get member': (member) => `members/${member()}`,
  'Get rank': (member) => `members/${member()}/rank`,
  'Around member': (member) => `members/${member()}/around`,
  'Count members': () => 'members-count',
  'Top 20': () => 'top/1',
  'Top 10% (2,000)': () => 'top-percent/10',
  'Get 100 members': (member) => `members?ids=${Array.from({ length: 100 }, member).join()}`,
} satisfies Record<string, (member: Pick) => string>;

const anyMember: Pick = () => memberId(random(MEMBERS));

function write(name: string, request: (board: string) => Request): BoardWorkload {
  return {
    name,
    writes: true,
    start: async (host) => {
      const board = await host.board('main', MEMBERS);
      return () => request(board);
    },
  };
}

/** The twelve operations of Podium's own benchmark. The reads come first, while all boards agree. */
export const PODIUM_WORKLOADS: BoardWorkload[] = [
  ...Object.entries(READS).map(([name, path]): BoardWorkload => ({
    name,
    start: async (host) => {
      const board = await host.board('main', MEMBERS);
      return () => ({ method: 'GET', path: `/l/${board}/${path(anyMember)}` });
    },
  })),
  write('Set score', (board) => ({
    method: 'PUT',
    path: `/l/${board}/members/${anyMember()}/score`,
    body: `{"score":${randomScore()}}`,
  })),
  write('Increment score', (board) => ({
    method: 'PATCH',
    path: `/l/${board}/members/${anyMember()}/score`,
    body: `{"increment":${1 + random(1_000_000)}}`,
  })),
  write('Set 50 scores', (board) => {
    const member = (): string => `{"publicID":"${anyMember()}","score":${randomScore()}}`;
    const body = `{"members":[${Array.from({ length: 50 }, member).join()}]}`;
    return { method: 'PUT', path: `/l/${board}/scores`, body };
  }),
  {
    name: `Set on ${SEVERAL_BOARDS} boards`,
    writes: true,
    start: async (host) => {
      const size = MEMBERS / SEVERAL_BOARDS;
      const boards = [];
      for (let n = 0; n < SEVERAL_BOARDS; n++) boards.push(await host.board(`several-${n}`, size));
      const names = JSON.stringify(boards);
      return () => ({
        method: 'PUT',
        path: `/m/${memberId(random(size))}/scores`,
        body: `{"score":${randomScore()},"leaderboards":${names}}`,
      });
    },
  },
  {
    name: 'Remove member',
    writes: true,
    // Half for the warm-up and half for the measurement, so that each request removes someone.
    maxRequests: MEMBERS / 2,
    start: async (host) => {
      const board = await host.board('leaving', 0);
      await fill(host, board, MEMBERS);
      let next = 0;
      return () => ({ method: 'DELETE', path: `/l/${board}/members?ids=${memberId(next++)}` });
    },
  },
];

/** The native route, on the kind of board that it makes: best score, the earlier of equals first. */
export const NATIVE_WRITE: BoardWorkload = {
  name: 'Submit score',
  writes: true,
  start:
    ({ game }) =>
    () => ({
      method: 'POST',
      path: `/v1/leaderboards/${game}/high-scores/scores`,
      body: `{"user_id":"${anyMember()}","score":${randomScore()}}`,
    }),
};
