import { z } from 'zod';
import { timestamp } from '../core/fields';

export const linkRequest = z.object({
  expires_in: z.int().min(1).max(3_600).default(300).describe('Seconds'),
});

export const signedLink = z
  .object({ url: z.url(), thumbnail_url: z.url().nullable(), expires_at: timestamp })
  .meta({ id: 'SignedLink' });
export type SignedLink = z.output<typeof signedLink>;
