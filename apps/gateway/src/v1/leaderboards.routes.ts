import {
  addGroupMembers,
  createBoard,
  createBoardGroup,
  deleteBoard,
  deleteBoardGroup,
  exportEntries,
  getBoard,
  getRanking,
  getRankingAround,
  getSnapshot,
  getSnapshotStanding,
  getStanding,
  importEntries,
  listBoardGroups,
  listBoards,
  listGroupMembers,
  listHighScores,
  listSnapshots,
  listUserHighScores,
  postRun,
  removeEntry,
  removeGroupMember,
  saveBoardGroup,
  setScore,
  submitScore,
  updateBoard,
  updateBoardGroup,
  validate,
} from '@playfield/contracts';
import { anyOf, anyone, player, privilege, scope, trustedServer, user } from '../access/access';
import { LiveRankings } from '../live-rankings/live-rankings';
import { view } from '../live-rankings/view';
import { inputReader } from '../routing/request-input';
import { type Route, route } from '../routing/route';
import { socketRoute } from '../sockets/socket-route';

const BOARD = '/v1/leaderboards/{game}/{board}';
const GROUP = `${BOARD}/groups/{group}`;
const SNAPSHOTS = '/v1/snapshots/{game}/{board}';

const readers = { allow: anyone };
const managers = { allow: anyOf(user, scope('boards:manage')) };
const editors = { allow: anyOf(user, scope('scores:write')) };

const readView = inputReader('GET', view);

export const leaderboardRoutes: Route[] = [
  route('POST', `${BOARD}/scores`, submitScore, {
    allow: anyOf(scope('scores:write'), trustedServer, player, user),
  }),
  route('GET', BOARD, getRanking, readers),
  route('GET', `${BOARD}/user/{user_id}`, getRankingAround, readers),
  route('GET', `${BOARD}/rank/{user_id}`, getStanding, readers),
  route('GET', `${BOARD}/score/{user_id}`, getStanding, {
    ...readers,
    name: 'leaderboard.getScore',
  }),
  socketRoute(`${BOARD}/ws`, readers, ({ request, caller, get }) =>
    get(LiveRankings).open(validate(view, readView(request)), caller),
  ),
  route('GET', SNAPSHOTS, listSnapshots, readers),
  route('GET', `${SNAPSHOTS}/{snapshot_time}`, getSnapshot, readers),
  route('GET', `${SNAPSHOTS}/{snapshot_time}/user/{user_id}`, getSnapshotStanding, readers),

  route('POST', '/v1/games/{game}/high-scores', postRun, { allow: privilege('play') }),
  route('GET', '/v1/games/{game}/high-scores', listHighScores, readers),
  route('GET', '/v1/users/{user_id}/high-scores', listUserHighScores, readers),

  route('POST', '/v1/leaderboards/{game}', createBoard, { ...managers, status: 201 }),
  route('GET', '/v1/leaderboards/{game}', listBoards, readers),
  route('GET', `${BOARD}/definition`, getBoard, readers),
  route('PATCH', BOARD, updateBoard, managers),
  route('DELETE', BOARD, deleteBoard, { ...managers, status: 204 }),

  route('GET', `${BOARD}/entries`, exportEntries, { allow: anyOf(user, scope('scores:read')) }),
  route('POST', `${BOARD}/entries`, importEntries, editors),
  route('PUT', `${BOARD}/entries/{user_id}`, setScore, editors),
  route('DELETE', `${BOARD}/entries/{user_id}`, removeEntry, { ...editors, status: 204 }),

  route('GET', `${BOARD}/groups`, listBoardGroups, managers),
  route('POST', `${BOARD}/groups`, createBoardGroup, { ...managers, status: 201 }),
  route('PATCH', GROUP, updateBoardGroup, managers),
  route('PUT', GROUP, saveBoardGroup, managers),
  route('DELETE', GROUP, deleteBoardGroup, { ...managers, status: 204 }),
  route('GET', `${GROUP}/members`, listGroupMembers, managers),
  route('POST', `${GROUP}/members`, addGroupMembers, managers),
  route('DELETE', `${GROUP}/members/{user_id}`, removeGroupMember, { ...managers, status: 204 }),
];
