import { migration } from './migrations';
import type { Parameters } from './parameters';

/** A service that uses `contains` lists this. Its role may not install `pg_trgm`. */
export const createTrigrams = migration(
  '2026-12-20T04:00Z',
  'CreateTrigrams',
  `
  CREATE FUNCTION trigrams(text) RETURNS text[] LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN ARRAY(SELECT substr($1, n, 3) FROM generate_series(1, length($1) - 2) n);
  `,
);

/** SQL that is true where a column holds the text. A GIN index on `trigrams(column)` serves it. */
export function contains(column: string, text: string, parameters: Parameters): string {
  const wanted = `${parameters.add(text)}::text`;
  const exact = `strpos(${column}, ${wanted}) > 0`;
  return [...text].length < 3 ? exact : `(${exact} AND trigrams(${column}) @> trigrams(${wanted}))`;
}
