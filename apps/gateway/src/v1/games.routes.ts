import {
  addVersion,
  browseGames,
  createGame,
  deleteGame,
  gameSlug,
  getGame,
  listGames,
  locateVersion,
  playPass,
  updateGame,
  type UserCaller,
} from '@playfield/contracts';
import { z } from 'zod';
import { anyone, privilege, user } from '../access/access';
import { BuildUploads } from '../builds/build-uploads';
import { PlayPasses } from '../builds/play-passes';
import { composedRoute } from '../routing/composed-route';
import { type Route, route } from '../routing/route';

export const gameRoutes: Route[] = [
  route('POST', '/v1/games', createGame, { allow: privilege('publish'), status: 201 }),
  route('GET', '/v1/games', listGames, { allow: anyone }),
  route('GET', '/v1/playable-games', browseGames, { allow: anyone }),
  route('GET', '/v1/games/{game}', getGame, { allow: anyone }),
  route('PATCH', '/v1/games/{game}', updateGame, { allow: privilege('publish') }),
  route('DELETE', '/v1/games/{game}', deleteGame, { allow: user, status: 204 }),
  {
    method: 'POST',
    path: '/v1/games/{game}/versions',
    allow: privilege('publish'),
    status: 201,
    docs: {
      ...addVersion,
      input: z.object({
        game: gameSlug,
        file: z.file().describe('A zip that holds an index.html'),
        thumbnail: z.file().optional().describe("A cover, in place of the zip's thumbnail.png"),
      }),
      errors: [...addVersion.errors, 'PAYLOAD_TOO_LARGE', 'QUOTA_EXCEEDED'],
    },
    handle: ({ request, caller, get }) =>
      get(BuildUploads).fromForm((request.params as { game: string }).game, request, caller),
  },
  composedRoute('POST', '/v1/games/{game}/versions/{version}/passes', {
    allow: privilege('play'),
    status: 201,
    docs: {
      name: 'catalog.createPlayPass',
      summary: 'Get an address at which you can play a version that is not open to everyone',
      input: locateVersion.input,
      output: playPass,
      errors: ['NOT_FOUND', 'PURCHASE_REQUIRED'],
    },
    handle: (version, { caller, get }) => get(PlayPasses).issue(version, caller as UserCaller),
  }),
];
