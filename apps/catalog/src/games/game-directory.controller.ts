import { Controller } from '@nestjs/common';
import {
  type Caller,
  lookUpGames,
  type GameEntry,
  type Input,
  type Page,
  readCursor,
  serialId,
  toPage,
} from '@playfield/contracts';
import { contains, Parameters, rows, withIsoTimes } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { filterConditions } from '../search/filters';
import { nameKey } from '../search/words';
import { Viewer } from '../visibility/viewer';

type Row = Omit<GameEntry, 'created_at' | 'updated_at'> & { created_at: Date; updated_at: Date };

@Controller()
export class GameDirectoryController {
  constructor(private readonly db: DataSource) {}

  @Handles(lookUpGames)
  async find(query: Input<typeof lookUpGames>, caller: Caller): Promise<Page<GameEntry>> {
    const { ids, slug, search, authored, limit } = query;
    const parameters = new Parameters();
    const viewer = new Viewer(caller, parameters);
    const add = (value: unknown): string => parameters.add(value);
    const conditions = [
      `c.type = 'game' AND c.id > ${add(readCursor(query.cursor, serialId) ?? 0)}`,
      // What is unlisted opens for those who name it, and for no one else.
      ...(ids || slug
        ? [viewer.sees('c')]
        : filterConditions({ hidden: true }, viewer, parameters)),
    ];
    if (ids) conditions.push(`c.id = ANY (${add(ids)})`);
    if (slug) conditions.push(`c.slug = ${add(slug)}`);
    if (authored) conditions.push(viewer.edits('c'));
    if (search) {
      const [text, key] = [search.toLowerCase(), nameKey(search)];
      const matches = [
        contains('c.slug', text, parameters),
        contains('lower(c.name)', text, parameters),
        ...(key ? [contains('c.name_key', key, parameters)] : []),
      ];
      conditions.push(`(${matches.join(' OR ')})`);
    }
    const found = await rows<Row>(
      this.db,
      `SELECT id, slug, name, description, published, privacy <> 'unlisted' AS listed, ${viewer.edits('c')} AS authored, created_at, updated_at
       FROM contents c WHERE ${conditions.join(' AND ')} ORDER BY id LIMIT ${add(limit + 1)}`,
      parameters.values,
    );
    return toPage(found, limit, ({ id }) => id, withIsoTimes);
  }
}
