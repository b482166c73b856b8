import { z } from 'zod';
import { foldedPlayerId, gameSlug } from '../core/fields';
import { pageRequest } from '../core/paging';

export const tenant = z.object({
  tenant_id: gameSlug
    .optional()
    .describe("The game's slug, in the query or the body. A game's key or token implies it"),
});
export type Tenant = z.output<typeof tenant>;

export const tenantPlayer = tenant.extend({
  user_id: foldedPlayerId
    .optional()
    .describe('The player to act for. A user or a player token may leave it out'),
});
export type TenantPlayer = z.output<typeof tenantPlayer>;

export const playerPage = pageRequest.extend(tenantPlayer.shape);
export type PlayerPage = z.output<typeof playerPage>;

export const offsetRequest = z.object({
  limit: z.int().min(1).max(1_000).default(100),
  offset: z.int().min(0).max(2_000_000_000).default(0),
});
export type OffsetRequest = z.output<typeof offsetRequest>;
