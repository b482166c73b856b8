import { Injectable } from '@nestjs/common';
import {
  type Caller,
  type Character,
  type CharacterProperty,
  DomainError,
  findOwned,
  type Page,
  type PageRequest,
  readCursor,
  serialId,
  toPage,
  type UserCaller,
} from '@playfield/contracts';
import { preparedRows } from '@playfield/database';
import { Bus } from '@playfield/messaging';
import { Batcher } from '@playfield/service';
import { DataSource } from 'typeorm';
import type { CharacterRecord } from './character.entity';

const IDS_PER_CALL = 1_000;

type CharacterRow = CharacterRecord & { properties: CharacterProperty[]; worn_ids: number[] };
type Owned = ReadonlyMap<number, Character['worn'][number]>;

const SELECT = `
  SELECT id, user_id, name, content_id, is_default, created_at, updated_at,
    ARRAY(SELECT content_id FROM worn_items WHERE character_id = c.id ORDER BY id) AS worn_ids,
    ARRAY(
      SELECT json_build_object(
        'property', property, 'value', value::json, 'value_type', value_type,
        'related_content_id', related_content_id
      ) FROM character_properties WHERE character_id = c.id ORDER BY id
    ) AS properties
  FROM characters c`;

/**
 * Shows characters with only what their user owns at this moment. Events take lost items off for
 * good, but they come a little later, and a traded hat must never show on two heads.
 */
@Injectable()
export class CharacterViewsService {
  /** Every validation of a ticket asks for one. */
  private readonly byId = new Batcher(async (ids: number[]) => {
    const found = await preparedRows<CharacterRow>(this.db, `${SELECT} WHERE id = ANY ($1)`, [ids]);
    return ids.map((id) => found.find((character) => character.id === id));
  });
  constructor(
    private readonly bus: Bus,
    private readonly db: DataSource,
  ) {}

  async one(id: number, caller: Caller): Promise<Character> {
    const character = await this.byId.add(id);
    if (!character) throw new DomainError('NOT_FOUND', `There is no character ${id}.`);
    return present(character, await this.owned(character.user_id, [character], caller));
  }

  async list({ limit, cursor }: PageRequest, caller: UserCaller): Promise<Page<Character>> {
    const characters = await preparedRows<CharacterRow>(
      this.db,
      `${SELECT} WHERE user_id = $1 AND id > $2 ORDER BY id LIMIT $3`,
      [caller.userId, readCursor(cursor, serialId) ?? 0, limit + 1],
    );
    const owned = await this.owned(caller.userId, characters, caller);
    return toPage(
      characters,
      limit,
      ({ id }) => id,
      (character) => present(character, owned),
    );
  }

  private async owned(user_id: string, characters: CharacterRow[], caller: Caller): Promise<Owned> {
    const used = characters.flatMap(({ content_id, worn_ids, properties }) => [
      content_id,
      ...worn_ids,
      ...properties.map(({ related_content_id }) => related_content_id),
    ]);
    const ids = [...new Set(used)].filter((id) => id !== null);
    const owned = new Map<number, Character['worn'][number]>();
    while (ids.length > 0) {
      const { items } = await this.bus.call(
        findOwned,
        { user_id, content_ids: ids.splice(0, IDS_PER_CALL) },
        caller,
      );
      for (const { content_id, type, name } of items)
        owned.set(content_id, { content_id, type, name });
    }
    return owned;
  }
}

function present({ worn_ids, ...character }: CharacterRow, owned: Owned): Character {
  return {
    ...character,
    content_id:
      character.content_id !== null && owned.has(character.content_id)
        ? character.content_id
        : null,
    properties: character.properties.filter(
      ({ related_content_id: id }) => id === null || owned.has(id),
    ),
    worn: worn_ids.flatMap((id) => owned.get(id) ?? []),
    created_at: character.created_at.toISOString(),
    updated_at: character.updated_at.toISOString(),
  };
}
