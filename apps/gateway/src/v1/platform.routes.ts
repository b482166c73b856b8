import { DEMO_ACCOUNTS, nothing } from '@playfield/contracts';
import { Settings } from '@playfield/service';
import { z } from 'zod';
import { open } from '../access/access';
import { GameOrigins } from '../builds/game-origins';
import type { Route } from '../routing/route';

const [{ username, password }] = DEMO_ACCOUNTS;

const description = z.object({
  games_domain: z
    .string()
    .nullable()
    .describe('Games run at `<slug>.<this domain>`; null if the caller cannot reach them there'),
  demo_player: z
    .object({ login: z.string(), password: z.string() })
    .nullable()
    .describe('A public account to try the platform with, in demo mode only'),
});

export const platformRoutes: Route[] = [
  {
    method: 'GET',
    path: '/v1/platform',
    allow: open,
    docs: {
      name: 'platform.describe',
      summary: 'Tell a front end how this installation is set up',
      input: nothing,
      output: description,
      errors: [],
    },
    handle: ({ request, get }): z.output<typeof description> => ({
      games_domain: get(GameOrigins).domainFor(request) ?? null,
      demo_player: get(Settings).demo ? { login: username, password } : null,
    }),
  },
];
