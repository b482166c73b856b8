import {
  addVersion,
  createGame,
  gameSlug,
  getGame,
  listGames,
  locateVersion,
  playPass,
  type UserCaller,
} from '@playfield/contracts';
import { z } from 'zod';
import { anyone, privilege } from '../access/access';
import { BuildUploads } from '../builds/build-uploads';
import { PlayPasses } from '../builds/play-passes';
import { composedRoute } from '../routing/composed-route';
import { type Route, route } from '../routing/route';

export const gameRoutes: Route[] = [
  route('POST', '/v1/games', createGame, { allow: privilege('publish'), status: 201 }),
  route('GET', '/v1/games', listGames, { allow: anyone }),
  route('GET', '/v1/games/{game}', getGame, { allow: anyone }),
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
      }),
      errors: [...addVersion.errors, 'PAYLOAD_TOO_LARGE', 'QUOTA_EXCEEDED'],
    },
    handle: ({ request, caller, get }) =>
      get(BuildUploads).publish((request.params as { game: string }).game, request, caller),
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
