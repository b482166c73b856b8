import { z } from 'zod';
import { MAX_GAMES_FOUND } from '../catalog/game-directory';
import { gameSlug, nothing, serialId } from '../core/fields';
import { operation } from '../core/operation';

export const moduleKey = z.enum(['variables', 'notification', 'leaderboard']);
export type ModuleKey = z.output<typeof moduleKey>;

export const gameModule = z
  .object({ id: serialId, key: moduleKey, name: z.string() })
  .meta({ id: 'Module' });
export type LiveOpsModule = z.output<typeof gameModule>;

const modules = z.object({ items: z.array(gameModule) });
const connection = z.object({ game: gameSlug, module_key: moduleKey });

export const listModules = operation('game.listModules', {
  summary: 'List the modules that a game can have',
  input: nothing,
  output: modules,
});

export const listGameModules = operation('game.listGameModules', {
  summary: "List a game's modules. The routes of any other answer 403, with `details.module`",
  input: z.object({ game: gameSlug }),
  output: modules,
  errors: ['NOT_FOUND'],
});

export const connectModule = operation('game.connectModule', {
  summary: 'Connect a module to a game; a new game has none',
  input: connection,
  output: gameModule,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const disconnectModule = operation('game.disconnectModule', {
  summary: 'Disconnect a module from a game; its data stays',
  input: connection,
  output: nothing,
  errors: ['NOT_FOUND'],
});

export const requireModule = operation('game.requireModule', {
  summary: 'Fail unless a game has a module',
  input: z.object({ game_id: serialId, module_key: moduleKey }),
  output: nothing,
  errors: ['FORBIDDEN'],
});

export const describeGames = operation('game.describeGames', {
  summary: 'Give the modules and the picture of games',
  input: z.object({ ids: z.array(serialId).max(MAX_GAMES_FOUND) }),
  output: z.object({
    items: z.array(z.object({ id: serialId, image_url: z.string(), modules: z.array(gameModule) })),
  }),
});

/** It is shown, and never fetched. */
export const imageUrl = z
  .string()
  .trim()
  .max(1_000)
  .regex(/^(https?:\/\/[!-~]+|\/[!-~]*)?$/i, 'must be an http or https URL, a path, or empty');

export const setGameImage = operation('game.setImage', {
  summary: "Set the address of a game's picture",
  input: z.object({ game: gameSlug, image_url: imageUrl }),
  output: nothing,
  errors: ['NOT_FOUND'],
});
