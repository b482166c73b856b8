import { z } from 'zod';

/**
 * What an API key may be limited to.
 * - `scores:read`: read rankings and snapshots, also those that are not public.
 * - `scores:write`: submit scores and remove entries.
 * - `boards:manage`: define, change and delete boards and their groups.
 * - `events:read`: read the game's events.
 * - `events:write`: send events, and refund them.
 * - `engagement:manage`: define rewards, wheels, campaigns and the like, and run affiliates.
 * - `engagement:players`: spin, refer, redeem and give rewards for any player, and read theirs.
 * - `players:tokens`: issue player tokens.
 * - `wallets:read`: read players' wallets in the game's own currencies.
 * - `wallets:write`: define those currencies, and grant and charge them.
 * - `saves`: read and write players' saves.
 * - `files:read`: download the game's own files, also where they are closed.
 * - `config:read`: read the game's variables, also the server-only ones, and their history.
 * - `config:write`: change its modules, variables and notifications.
 * - `worlds:read`, `worlds:write`: read and change its entity worlds.
 */
export const keyScope = z.enum([
  'scores:read',
  'scores:write',
  'boards:manage',
  'events:read',
  'events:write',
  'engagement:manage',
  'engagement:players',
  'players:tokens',
  'wallets:read',
  'wallets:write',
  'saves',
  'files:read',
  'config:read',
  'config:write',
  'worlds:read',
  'worlds:write',
]);
export type KeyScope = z.output<typeof keyScope>;
