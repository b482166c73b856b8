import { addVersion, createGame, gameSlug, getGame, listGames } from '@playfield/contracts';
import { z } from 'zod';
import { anyone, privilege } from '../access/access';
import { BuildUploads } from '../builds/build-uploads';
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
      errors: [...addVersion.errors, 'PAYLOAD_TOO_LARGE'],
    },
    handle: ({ request, caller, get }) =>
      get(BuildUploads).publish((request.params as { game: string }).game, request, caller),
  },
];
