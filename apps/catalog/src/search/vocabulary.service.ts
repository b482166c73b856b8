import { Injectable } from '@nestjs/common';
import { rows } from '@playfield/database';
import { DataSource, type EntityManager } from 'typeorm';
import { variantsOf } from './words';

const MAX_COMPLETIONS = 50;
const MAX_CORRECTIONS = 20;
const MIN_PREFIX_LENGTH = 2;

/** The words that occur in content, by which a misspelt or unfinished word is put right. */
@Injectable()
export class VocabularyService {
  constructor(private readonly db: DataSource) {}

  /** Call this after the content's own row has been written. */
  async replace(tx: EntityManager, before: string[], after: string[]): Promise<void> {
    const added = after.filter((word) => !before.includes(word));
    const dropped = before.filter((word) => !after.includes(word));
    // In order, or two saves that share new words deadlock.
    await tx.query(
      `INSERT INTO search_words (word, variants)
       SELECT word, string_to_array(variants, ' ') FROM unnest($1::text[], $2::text[]) AS new (word, variants)
       ORDER BY word ON CONFLICT DO NOTHING`,
      [added, added.map((word) => variantsOf(word).join(' '))],
    );
    if (dropped.length === 0) return;
    await tx.query(
      `DELETE FROM search_words WHERE word IN (
         SELECT word FROM search_words WHERE word = ANY ($1)
           AND NOT EXISTS (SELECT FROM contents WHERE words @> ARRAY[word COLLATE "default"])
         FOR UPDATE SKIP LOCKED
       )`,
      [dropped],
    );
  }

  /** For each word, all that it may have been meant as. The last may not be finished yet. */
  async readings(words: string[]): Promise<string[][]> {
    const prefixes = words.map((word, index) =>
      index === words.length - 1 && word.length >= MIN_PREFIX_LENGTH ? word : null,
    );
    const found = await rows<{ readings: string[] }>(
      this.db,
      `SELECT ARRAY(
         (SELECT word FROM search_words WHERE variants && string_to_array(typed.variants, ' ')
          ORDER BY cardinality(variants) DESC LIMIT $3)
         UNION
         (SELECT word FROM search_words WHERE word > prefix AND word < prefix || U&'\\+10FFFF'
          ORDER BY word LIMIT $4)
       ) AS readings
       FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS typed (variants, prefix, place) ORDER BY place`,
      [words.map((word) => variantsOf(word).join(' ')), prefixes, MAX_CORRECTIONS, MAX_COMPLETIONS],
    );
    return words.map((word, index) => [...new Set([word, ...(found[index]?.readings ?? [])])]);
  }
}
