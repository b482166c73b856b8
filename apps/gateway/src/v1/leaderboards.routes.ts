import { getRanking, submitScore } from '@playfield/contracts';
import { anyOf, anyone, gameBackend, gameServer } from '../access/access';
import { type Route, route } from '../routing/route';

export const leaderboardRoutes: Route[] = [
  route('POST', '/v1/leaderboards/{game}/{board}/scores', submitScore, {
    allow: anyOf(gameBackend, gameServer),
  }),
  route('GET', '/v1/leaderboards/{game}/{board}', getRanking, { allow: anyone }),
];
