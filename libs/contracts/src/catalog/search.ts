import { z } from 'zod';
import { serialId, userId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { content, tag, workType } from './contents';

export const contentSort = z.enum([
  'relevance',
  'newest',
  'oldest',
  'updated',
  'rating',
  'downloads',
  'favorites',
  'name',
]);
export type ContentSort = z.output<typeof contentSort>;

export const listContents = operation('catalog.listContents', {
  summary: 'Browse or search content',
  input: pageRequest.extend({
    q: z
      .string()
      .max(200)
      .optional()
      .describe('Words of the name, tags or description; accents and a typo are forgiven'),
    sort: contentSort.default('relevance').describe('Without `q`, `relevance` is `newest`'),
    type: z.array(workType).max(workType.options.length).default([]).describe('Any of these'),
    tags: z.array(tag).max(10).default([]).describe('All of these'),
    author_id: userId.optional().describe('The author or a co-author'),
    parent_id: serialId.optional(),
    gamemode_id: serialId.optional(),
    license_id: serialId.optional(),
    starred: z.boolean().optional(),
    onsale: z.boolean().optional(),
    open_source: z.boolean().optional(),
    free: z.boolean().optional(),
    favorites: z.boolean().default(false).describe("Only the caller's favourites"),
    hidden: z
      .boolean()
      .default(false)
      .describe('Also what the caller may see but the public may not find, such as their drafts'),
  }),
  output: page(content),
});
