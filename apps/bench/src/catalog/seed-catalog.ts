import pg from 'pg';

const VOCABULARY = 30_000;
const SYLLABLES = [...'bdfgklmnprstvz'].flatMap((consonant) =>
  [...'aeiou'].map((vowel) => consonant + vowel),
);

/** The made-up word of a rank in frequency, from 1. */
export function wordOf(rank: number): string {
  const count = SYLLABLES.length;
  const spread = (rank * 7_919) % count ** 3;
  const places = [
    spread % count,
    Math.floor(spread / count) % count,
    Math.floor(spread / count ** 2),
  ];
  return places.map((place) => SYLLABLES[place]).join('');
}

/** A rank as words are used: the n-th is about n times rarer than the first. */
export function commonRank(): number {
  return Math.floor(VOCABULARY ** Math.random());
}

/**
 * Fills a catalog straight through SQL, since the API would take minutes. Each content has three
 * words in its name and twelve in its description, drawn as `commonRank` draws them.
 */
export async function seedCatalog(url: string, size: number, authorIds: string[]): Promise<void> {
  const db = new pg.Client(url);
  await db.connect();
  try {
    await db.query(
      `CREATE TEMPORARY TABLE vocabulary AS
       SELECT rank::integer, word FROM unnest($1::text[]) WITH ORDINALITY AS words (word, rank)`,
      [Array.from({ length: VOCABULARY }, (_, index) => wordOf(index + 1))],
    );
    await db.query(`
      INSERT INTO search_words
      SELECT word, word || ARRAY(SELECT overlay(word PLACING '' FROM n FOR 1) FROM generate_series(1, 6) n)
      FROM vocabulary`);
    // Building these at the end is many times faster than keeping them up to date.
    const { rows: indexes } = await db.query<{ indexname: string; indexdef: string }>(
      `SELECT indexname, indexdef FROM pg_indexes WHERE tablename = 'contents' AND indexdef LIKE '%USING gin%'`,
    );
    for (const { indexname } of indexes) await db.query(`DROP INDEX ${indexname}`);
    await db.query('SELECT setseed(0.5)');
    await db.query(
      `INSERT INTO contents (
         type, name, name_key, description, name_words, words, tags, user_id, published, up_votes,
         down_votes, downloads
       )
       SELECT ('{map,model,hat,sound,texture}'::text[])[1 + n % 5], array_to_string(words[:3], ' '),
         array_to_string(words[:3], ' '), array_to_string(words[4:], ' '), words[:3], words,
         ARRAY['tag-' || floor(200 ^ random())], ($2::uuid[])[1 + n % cardinality($2::uuid[])],
         n % 11 > 0, floor(1000 ^ random()), floor(50 ^ random()), floor(100000 ^ random())
       FROM (
         SELECT n, array_agg(word ORDER BY place) AS words
         FROM (
           SELECT n, place, floor($3 ^ random())::integer AS rank
           FROM generate_series(1, $1) n, generate_series(1, 15) place
         ) drawn JOIN vocabulary USING (rank) GROUP BY n
       ) made`,
      [size, authorIds, VOCABULARY],
    );
    for (const { indexdef } of indexes) await db.query(indexdef);
    await db.query('VACUUM ANALYZE contents, search_words');
  } finally {
    await db.end();
  }
}
