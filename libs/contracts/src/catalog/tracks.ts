import { z } from 'zod';
import { assetId, sha256 } from '../assets/assets';
import { nothing, serialId, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';

export const TRACK_LIMITS = { zipBytes: 317_440, pendingPerUser: 3 } as const;

export const RESOURCE_ID_ALPHABET = '23789acefghjkmnprstuv';

/** The prefix is optional on input, and always there afterwards. */
function resourceId(type: string): z.ZodString {
  const group = `[${RESOURCE_ID_ALPHABET}]{3}`;
  return z
    .string()
    .trim()
    .toLowerCase()
    .regex(
      new RegExp(`^(${type}\\.)?${group}-${group}-${group}$`),
      `must be an id such as ${type}.a2c-e3f-g7h`,
    )
    .overwrite((id) => (id.includes('.') ? id : `${type}.${id}`));
}
export const trackId = resourceId('track');
export const trackUserId = resourceId('user');

/** A level's number is its place here. */
export const TRACK_VISIBILITIES = [
  'deleted',
  'unlisted',
  'private',
  'public',
  'processing',
  'hidden',
] as const;

export const track = z
  .object({
    id: z.string(),
    content_id: serialId.describe('Its id in the catalog, for votes, comments and reports'),
    name: z.string(),
    creator_id: z.string(),
    width: z.int(),
    height: z.int(),
    sha256: z.string().describe('Of its container'),
    visibility: z.enum(TRACK_VISIBILITIES),
    legacy: z.array(z.string()).describe("The ways in which it is older than today's rules"),
    route: z.array(z.array(z.int())).describe("The computer driver's points, at 16 to a tile"),
    download_count: z.int(),
    download_path: z.string(),
    editor_url: z.string().nullable(),
    mine: z.boolean(),
    created_at: timestamp,
  })
  .meta({ id: 'Track' });
export type Track = z.output<typeof track>;

export const trackAddress = z.object({ id: trackId });

export const listTracks = operation('catalog.listTracks', {
  summary: 'List the public Rally-Sport tracks, the newest first',
  input: pageRequest.extend({
    creator_id: trackUserId.optional(),
    mine: z.boolean().default(false).describe('Your own instead, whatever their visibility'),
  }),
  output: page(track),
});

export const getTrack = operation('catalog.getTrack', {
  summary: 'Read what is known of a track',
  input: trackAddress,
  output: track,
  errors: ['NOT_FOUND'],
});

export const trackPrivacy = z.enum(['public', 'unlisted', 'private']).default('public');

export const addTrack = operation('catalog.addTrack', {
  summary: "Make content of an inspected track, whose zip is the caller's upload",
  input: track.pick({ name: true, width: true, legacy: true, route: true }).extend({
    asset_id: assetId,
    sha256,
    privacy: trackPrivacy,
  }),
  output: track,
  errors: ['CONFLICT', 'LIMIT_REACHED'],
  deadlineMs: 15_000,
});

export const locateTrackData = operation('catalog.locateTrackData', {
  summary: "Find a track's zip for a caller who may have it",
  input: trackAddress.extend({ counts: z.boolean() }),
  output: z.object({ track, asset_id: assetId, name: z.string() }),
  errors: ['NOT_FOUND'],
});

export const deleteTrack = operation('catalog.deleteTrack', {
  summary: 'Delete your track, which frees its name and its hash',
  input: trackAddress,
  output: nothing,
  errors: ['NOT_FOUND', 'FORBIDDEN'],
});

export const trackUser = z.object({ id: z.string(), tracks: z.int(), created_at: timestamp });
export type TrackUser = z.output<typeof trackUser>;

export const listTrackUsers = operation('catalog.listTrackUsers', {
  summary: 'List those who have an id among the makers of tracks',
  input: pageRequest.extend({ id: trackUserId.optional() }),
  output: page(trackUser),
});

export const enrolTrackUser = operation('catalog.enrolTrackUser', {
  summary: "Give the caller's id among the makers of tracks, making it if need be",
  input: nothing,
  output: z.object({ id: z.string() }),
});
