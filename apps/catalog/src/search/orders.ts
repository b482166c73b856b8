import { type ContentSort, cursorTime } from '@playfield/contracts';
import { z } from 'zod';

export interface Order {
  /** What a list is sorted by, before the id. */
  readonly column: string;
  readonly descending: boolean;
  /** That column's value, as a cursor holds it. */
  readonly key: z.ZodType;
}

const count = z.int().min(0).max(2_147_483_647);
const newest: Order = { column: 'id', descending: true, key: count };

export const ORDERS: Readonly<Record<ContentSort, Order>> = {
  relevance: newest,
  newest,
  oldest: { ...newest, descending: false },
  updated: {
    column: 'updated_at',
    descending: true,
    key: cursorTime,
  },
  rating: { column: 'approval', descending: true, key: z.number() },
  downloads: { column: 'downloads', descending: true, key: z.int() },
  favorites: { column: 'favorites', descending: true, key: count },
  name: {
    column: 'name_key',
    descending: false,
    key: z.string().refine((name) => !name.includes('\0')),
  },
};
