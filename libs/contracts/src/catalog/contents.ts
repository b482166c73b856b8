import { z } from 'zod';
import { event } from '../core/event';
import { line, nothing, serialId, timestamp, userId } from '../core/fields';
import { platformCurrency, price } from '../core/money';
import { operation } from '../core/operation';

export const MAX_CO_AUTHORS = 50;

export const WEARABLE_TYPES = ['hat', 'accessory', 'front', 'back', 'tool'] as const;
/** What people say, as opposed to what they make. These have routes and lists of their own. */
export const POST_TYPES = ['comment', 'status'] as const;

export const workType = z.enum([
  'content',
  'character',
  ...WEARABLE_TYPES,
  'mesh',
  'texture',
  'gameobject',
  'sound',
  'animation',
  'game',
  'world',
  'collection',
  'map',
  'prefab',
  'model',
  'entity',
]);
export const contentType = z.enum([...workType.options, ...POST_TYPES]);
export type ContentType = z.output<typeof contentType>;

export const privacy = z.enum(['public', 'friends', 'unlisted', 'private']);
export type Privacy = z.output<typeof privacy>;

export const tag = line(40).toLowerCase();
export const author = z.object({ id: userId, username: z.string() }).meta({ id: 'Author' });
const named = z.object({ id: serialId, name: z.string() });
const priceTag = z.object({ currency: platformCurrency, price });

export const content = z
  .object({
    id: serialId,
    type: contentType,
    slug: z.string().nullable().describe('Only games have one'),
    name: z.string(),
    description: z.string(),
    author,
    co_author_ids: z.array(userId),
    parent_id: serialId.nullable(),
    published: z.boolean(),
    privacy,
    restricted: z.boolean().describe('Hidden by a moderator'),
    held: z.boolean().describe('Hidden until a moderator approves it'),
    starred: z.boolean().describe('Picked by staff'),
    comments_enabled: z.boolean(),
    open_source: z.boolean().describe('Whether those who do not own it get its files'),
    license: z.string().nullable().describe("Terms in the author's own words"),
    license_id: serialId.nullable(),
    tags: z.array(z.string()),
    gamemodes: z.array(named),
    onsale: z.boolean(),
    prices: z.array(priceTag).describe('Empty if it is free'),
    stock: z.int().nullable().describe('How many can ever be sold'),
    sold: z.int(),
    rental_seconds: z.int().nullable().describe('How long a purchase lasts, if not for good'),
    rating: z.number().nullable().describe('The share of up votes, from 0 to 5'),
    votes: z.object({ up: z.int(), down: z.int() }),
    favorites: z.int(),
    downloads: z.int(),
    thumbnail_path: z
      .string()
      .nullable()
      .describe('Of its newest preview or icon; null unless visitors can see it too'),
    mine: z
      .object({
        editable: z.boolean(),
        owned: z.boolean(),
        favorite: z.boolean(),
        vote: z.enum(['up', 'down']).nullable(),
      })
      .describe('How the caller stands to it'),
    created_at: timestamp,
    updated_at: timestamp,
  })
  .meta({ id: 'Content' });
export type Content = z.output<typeof content>;

const editable = z
  .object({
    name: line(255),
    description: z.string().trim().max(10_000),
    published: z.boolean(),
    privacy,
    comments_enabled: z.boolean(),
    open_source: z.boolean(),
    license: z.string().trim().max(50_000).nullable(),
    license_id: serialId.nullable(),
    tags: z.array(tag).max(30),
    gamemode_ids: z.array(serialId).max(50),
    onsale: z.boolean(),
    prices: z
      .array(priceTag)
      .max(platformCurrency.options.length)
      .refine(
        (all) => new Set(all.map(({ currency }) => currency)).size === all.length,
        'may name each currency once',
      ),
    stock: z.int().min(0).max(1_000_000_000).nullable(),
    rental_seconds: z
      .int()
      .min(1)
      .max(10 * 365 * 86_400)
      .nullable(),
  })
  .partial();
export type ContentChanges = z.output<typeof editable>;

export const contentAddress = z.object({ id: serialId });

export const createContent = operation('catalog.createContent', {
  summary: 'Create content; only a game is published from the start',
  input: editable.extend({
    name: line(255),
    type: workType.default('content'),
    parent_id: serialId.optional().describe('What it belongs to, such as its game'),
  }),
  output: content,
  errors: ['NOT_FOUND'],
});

export const getContent = operation('catalog.getContent', {
  summary: 'Read content',
  input: contentAddress,
  output: content,
  errors: ['NOT_FOUND'],
});

export const updateContent = operation('catalog.updateContent', {
  summary:
    'Change the given fields, as the author or a co-author; only the author sets the terms of sale',
  input: editable.extend(contentAddress.shape),
  output: content,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const deleteContent = operation('catalog.deleteContent', {
  summary: 'Delete content that nobody else owns, as its author',
  input: contentAddress,
  output: nothing,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const starContent = operation('catalog.starContent', {
  summary: 'Mark content as a staff pick, or take the mark off',
  input: contentAddress.extend({ starred: z.boolean() }),
  output: content,
  errors: ['NOT_FOUND'],
});

export const addCoAuthor = operation('catalog.addCoAuthor', {
  summary: 'Let a user edit your content',
  input: contentAddress.extend({ user_id: userId }),
  output: nothing,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const removeCoAuthor = operation('catalog.removeCoAuthor', {
  summary: 'Remove a co-author, as the author or as that co-author',
  input: contentAddress.extend({ user_id: userId }),
  output: nothing,
  errors: ['NOT_FOUND'],
});

export const contentDeleted = event('catalog.content_deleted', {
  summary: 'Content was deleted',
  payload: z.object({ content_id: serialId, type: contentType }),
});
