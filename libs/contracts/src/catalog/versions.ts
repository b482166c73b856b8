import { z } from 'zod';
import { gameSlug, serialId, timestamp } from '../core/fields';
import { operation } from '../core/operation';

/** An isolated game's files have other headers, and so need addresses that no browser has cached. */
export const ISOLATED_SUFFIX = '-isolated';

export const gameVersion = z
  .object({
    version: serialId,
    play_url: z.url(),
    play_path: z.string().describe("`play_url` without the platform's address"),
    needs_pass: z.boolean().describe('Whether it plays only at the address that a pass gives'),
    thumbnail_path: z.string().nullable().describe("The build's `thumbnail.png`, if it has one"),
    created_at: timestamp,
  })
  .meta({ id: 'GameVersion' });
export type GameVersion = z.output<typeof gameVersion>;

export const addVersion = operation('catalog.addVersion', {
  summary: 'Publish a zip of a browser game as its next version',
  input: z.object({
    game: gameSlug,
    asset_id: z.uuid(),
    has_thumbnail: z.boolean(),
    cover_asset_id: z.uuid().optional().describe("A picture to show instead of the zip's own"),
  }),
  output: gameVersion,
  errors: ['NOT_FOUND', 'FORBIDDEN'],
});

export const locateVersion = operation('catalog.locateVersion', {
  summary: 'Tell which asset holds the files of a version, and whether the caller may play it',
  input: z.object({ game: gameSlug, version: serialId }),
  output: z.object({
    content_id: serialId,
    asset_id: z.uuid(),
    cover_asset_id: z.uuid().nullable(),
    playable: z.boolean(),
    cross_origin_isolated: z.boolean(),
  }),
  errors: ['NOT_FOUND'],
});

export const playPass = gameVersion
  .pick({ play_url: true, play_path: true })
  .extend({ expires_at: timestamp })
  .meta({ id: 'PlayPass' });
export type PlayPass = z.output<typeof playPass>;
