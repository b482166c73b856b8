import { z } from 'zod';
import { type Operation, operation } from '../core/operation';
import type { ServiceName } from '../core/services';

/** The most rows in a reply, and the most values in a set: ids that cross between services. */
export const MAX_QUERY_ROWS = 10_000;
export const QUERY_TIMEOUT_MS = 8_000;

const scalar = z.union([z.string(), z.number(), z.boolean()]);
export type Scalar = z.output<typeof scalar>;

export type QueryRow = Record<string, Scalar | null>;

const comparison = z.enum(['lt', 'lte', 'gt', 'gte', 'contains', 'contains_exactly']);
export type Comparison = z.output<typeof comparison>;

/** Some rows of a view. */
export interface Selection {
  view: string;
  /** The rows were reached by their ids, so what is merely unlisted is there too. */
  direct: boolean;
  where: Condition;
}

export type Condition =
  | { all: Condition[] }
  | { any: Condition[] }
  | { not: Condition }
  | { missing: string }
  | { column: string; among: Scalar[] }
  | { column: string; is: Comparison; value: Scalar }
  | { column: string; matches: string; within: Selection };

const condition: z.ZodType<Condition, Condition> = z.lazy(() =>
  z.union([
    z.object({ all: z.array(condition) }),
    z.object({ any: z.array(condition) }),
    z.object({ not: condition }),
    z.object({ missing: z.string() }),
    z.object({ column: z.string(), among: z.array(scalar).max(MAX_QUERY_ROWS) }),
    z.object({ column: z.string(), is: comparison, value: scalar }),
    z.object({ column: z.string(), matches: z.string(), within: selection }),
  ]),
);

const selection = z.object({ view: z.string(), direct: z.boolean(), where: condition });

const order = z.object({
  column: z.string(),
  descending: z.boolean().optional(),
  ranks: z
    .record(z.string(), z.int())
    .optional()
    .describe("Sort by these, not the column's values"),
});
export type Order = z.output<typeof order>;

const query = selection.extend({
  columns: z.array(z.string()).describe('With none, the one row has the `count`'),
  distinct: z.boolean().optional(),
  order: z.array(order).optional(),
  per: z
    .object({ column: z.string(), limit: z.int().min(0) })
    .optional()
    .describe('Keep only so many rows for each value of a column'),
  offset: z.int().min(0).optional(),
  limit: z
    .int()
    .min(0)
    .max(MAX_QUERY_ROWS + 1),
});
export type Query = z.output<typeof query>;

const result = z.object({
  rows: z.array(z.record(z.string(), scalar.nullable())),
  cut: z.boolean().describe('Whether rows were left off to keep the reply small'),
});
export type QueryResult = z.output<typeof result>;

/** Reads one of the service's views. It has no route: dialects put their filters in its terms. */
export function queryOf(service: ServiceName): Operation<typeof query, typeof result> {
  return operation(`${service}.query`, {
    summary: 'Filter, sort and count the rows of a view, as far as the caller may see them',
    input: query,
    output: result,
    deadlineMs: QUERY_TIMEOUT_MS + 2_000,
  });
}
