import { z } from 'zod';
import { event } from '../core/event';
import { nothing } from '../core/fields';
import { operation } from '../core/operation';
import { assetAddress, assetId } from './assets';

export const takeDownAsset = operation('assets.takeDown', {
  summary: "Remove an asset and its uploader's copies for good; they cannot upload it again",
  input: assetAddress.extend({ reason: z.string().trim().min(1).max(500) }),
  output: nothing,
  errors: ['NOT_FOUND'],
});

export const assetsTakenDown = event('assets.taken_down', {
  summary: "Assets were removed on a moderator's order",
  payload: z.object({ asset_ids: z.array(assetId) }),
});
