import { Injectable } from '@nestjs/common';
import {
  type Caller,
  type ContentSort,
  type PageRequest,
  readCursor,
  serialId,
} from '@playfield/contracts';
import { Parameters, rows } from '@playfield/database';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import { Viewer } from '../visibility/viewer';
import { filterConditions, type Filters } from './filters';
import { type Order, ORDERS } from './orders';
import { VocabularyService } from './vocabulary.service';
import { nameKey, wordsOf } from './words';

const MAX_QUERY_WORDS = 10;

type Match = (parameters: Parameters) => string;
type Position = [tier: number, key: unknown, id: number];

export interface Hit {
  readonly id: number;
  readonly position: Position;
}

/**
 * Finds works. Relevance is a few tiers, each read newest first from an index until the page is
 * full. Scoring every match instead would make a search slower with every upload.
 */
@Injectable()
export class SearchService {
  constructor(
    private readonly db: DataSource,
    private readonly vocabulary: VocabularyService,
  ) {}

  /** Gives up to `limit + 1` hits, as paging needs. */
  async find(query: Filters & PageRequest, caller: Caller): Promise<Hit[]> {
    const { q = '', sort = 'relevance', limit } = query;
    const order = ORDERS[sort];
    const after = readCursor(query.cursor, z.tuple([z.int().min(0), order.key, serialId]));
    const tiers = await this.tiers(q, sort);
    const hits: Hit[] = [];
    for (let tier = after?.[0] ?? 0; tier < tiers.length && hits.length <= limit; tier++) {
      const parameters = new Parameters();
      const conditions = [
        ...filterConditions(query, new Viewer(caller, parameters), parameters),
        ...tiers
          .slice(0, tier + 1)
          .map((match, index) => `${index < tier ? 'NOT' : ''} (${match(parameters)})`),
        ...(after?.[0] === tier ? [beyond(after, order, parameters)] : []),
      ];
      const found = await rows<{ id: number; key: unknown }>(
        this.db,
        `SELECT c.id, c.${order.column} AS key FROM contents c WHERE ${conditions.join(' AND ')}
         ORDER BY ${sortColumns(order)
           .map((column) => `${column} ${order.descending ? 'DESC' : 'ASC'}`)
           .join()}
         LIMIT ${parameters.add(limit + 1 - hits.length)}`,
        parameters.values,
      );
      hits.push(...found.map(({ id, key }): Hit => ({ id, position: [tier, key, id] })));
    }
    return hits;
  }

  /** From the best kind of match to the weakest. */
  private async tiers(q: string, sort: ContentSort): Promise<Match[]> {
    const words = [...new Set(wordsOf(q))].slice(0, MAX_QUERY_WORDS);
    if (words.length === 0) return q.trim() === '' ? [() => 'true'] : [];

    const readings = await this.vocabulary.readings(words);
    const exactly = words.map((word) => [word]);
    const loosest = hasAll('words', readings);
    if (sort !== 'relevance') return [loosest];
    return [
      (parameters) => `c.name_key = ${parameters.add(nameKey(q))}`,
      hasAll('name_words', exactly),
      hasAll('words', exactly),
      ...(readings.some(({ length }) => length > 1)
        ? [hasAll('name_words', readings), loosest]
        : []),
    ];
  }
}

function hasAll(column: 'name_words' | 'words', readings: string[][]): Match {
  return (parameters) =>
    readings.map((anyOf) => `c.${column} && ${parameters.add(anyOf)}`).join(' AND ');
}

function sortColumns({ column }: Order): string[] {
  return column === 'id' ? ['c.id'] : [`c.${column}`, 'c.id'];
}

function beyond([, key, id]: Position, order: Order, parameters: Parameters): string {
  const values = (order.column === 'id' ? [id] : [key, id]).map((value) => parameters.add(value));
  return `(${sortColumns(order).join()}) ${order.descending ? '<' : '>'} (${values.join()})`;
}
