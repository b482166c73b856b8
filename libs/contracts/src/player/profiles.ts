import { z } from 'zod';
import { assetId } from '../assets/assets';
import { publicUser } from '../auth/accounts';
import { jsonObject, nothing, serialId, userId } from '../core/fields';
import { operation } from '../core/operation';
import { presence } from './presence';
import { friendship } from './relations';

export const MAX_SETTINGS_BYTES = 128 * 1024;

export const profile = z
  .object({
    user: publicUser,
    bio: z.string(),
    avatar: z
      .object({ id: assetId, path: z.string(), thumbnail_path: z.string().nullable() })
      .nullable(),
    model_id: serialId.nullable().describe('The content that is their player model'),
    friends: z.int(),
    followers: z.int(),
    following: z.int(),
    presence: presence.nullable().describe('Shown to the user and their friends'),
    mine: z
      .object({ friendship, following: z.boolean(), blocked: z.boolean() })
      .describe('How the caller stands to them'),
  })
  .meta({ id: 'Profile' });
export type Profile = z.output<typeof profile>;

export const getProfile = operation('player.getProfile', {
  summary: "Read a user's profile",
  input: z.object({ user_id: userId }),
  output: profile,
  errors: ['NOT_FOUND'],
});

export const editProfile = operation('player.editProfile', {
  summary: 'Change the given fields of your profile',
  input: z.object({
    bio: z.string().trim().max(2_000).optional(),
    avatar_id: assetId.nullable().optional().describe('A public image of your own'),
    model_id: serialId
      .nullable()
      .optional()
      .describe('A model, mesh or character that you own or that is open'),
  }),
  output: profile,
  errors: ['NOT_FOUND'],
});

const synced = z.object({ settings: z.record(z.string(), z.unknown()) });
export type SyncedSettings = z.output<typeof synced>;

export const getSyncedSettings = operation('player.getSettings', {
  summary: 'Read the settings that follow you from device to device',
  input: nothing,
  output: synced,
});

export const mergeSyncedSettings = operation('player.mergeSettings', {
  summary:
    'Set these settings and keep the others, so that two devices do not undo each other; null removes one',
  input: z.object({ settings: jsonObject(MAX_SETTINGS_BYTES) }),
  output: synced,
  errors: ['PAYLOAD_TOO_LARGE'],
});
