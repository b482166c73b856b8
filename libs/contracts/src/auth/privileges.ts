import { z } from 'zod';

/**
 * - `play`: press Play.
 * - `publish`: create games and upload versions.
 * - `host`: register game servers.
 * - `operate`: see and repair the platform's inner workings.
 */
export const privilege = z.enum(['play', 'publish', 'host', 'operate']);
export type Privilege = z.output<typeof privilege>;
