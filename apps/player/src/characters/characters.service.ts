import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import {
  type Caller,
  type CharacterChanges,
  type CharacterProperty,
  type createCharacter,
  DomainError,
  fieldError,
  findOwned,
  type Input,
  MAX_CHARACTERS,
  type UserCaller,
  WEARABLE_TYPES,
} from '@playfield/contracts';
import { firstRow, lock, onlyRow, preparedRows } from '@playfield/database';
import { Bus } from '@playfield/messaging';
import { Batcher } from '@playfield/service';
import { DataSource, type EntityManager, Repository } from 'typeorm';
import { UsersService } from '../users/users.service';
import { CharacterRecord } from './character.entity';

/** Writes characters. A user's are changed under one lock, which keeps their count and default right. */
@Injectable()
export class CharactersService {
  /** Every Play asks for one. */
  private readonly defaults = new Batcher(async (userIds: string[]) => {
    const found = await preparedRows<{ id: number; user_id: string }>(
      this.db,
      'SELECT id, user_id FROM characters WHERE user_id = ANY ($1) AND is_default',
      [userIds],
    );
    return userIds.map((userId) => found.find(({ user_id }) => user_id === userId));
  });
  constructor(
    @InjectRepository(CharacterRecord) private readonly characters: Repository<CharacterRecord>,
    private readonly bus: Bus,
    private readonly db: DataSource,
    private readonly users: UsersService,
  ) {}

  /** Gives the new character's id. */
  async create(fields: Input<typeof createCharacter>, caller: UserCaller): Promise<number> {
    const user_id = caller.userId;
    await this.checkOwnership(fields, caller);
    return this.locked(user_id, async (tx) => {
      const count = await tx.countBy(CharacterRecord, { user_id });
      if (count >= MAX_CHARACTERS)
        throw new DomainError('CONFLICT', `You can have at most ${MAX_CHARACTERS} characters.`);
      const id = await insert(tx, user_id, fields.name, count === 0);
      await apply(tx, id, user_id, fields);
      return id;
    });
  }

  async update(id: number, changes: CharacterChanges, caller: UserCaller): Promise<void> {
    await this.checkOwnership(changes, caller);
    await this.locked(caller.userId, async (tx) => {
      if (!(await tx.existsBy(CharacterRecord, { id, user_id: caller.userId }))) throw notYours(id);
      await apply(tx, id, caller.userId, changes);
    });
  }

  /** If it was the default one, the oldest that is left takes its place. */
  delete(id: number, user_id: string): Promise<void> {
    return this.locked(user_id, async (tx) => {
      const { affected } = await tx.delete(CharacterRecord, { id, user_id });
      if (!affected) throw notYours(id);
      await tx.query(
        `UPDATE characters SET is_default = true
         WHERE id = (SELECT id FROM characters WHERE user_id = $1 ORDER BY is_default DESC, id LIMIT 1)`,
        [user_id],
      );
    });
  }

  async checkOwn(id: number, user_id: string): Promise<void> {
    if (!(await this.characters.existsBy({ id, user_id }))) throw notYours(id);
  }

  async defaultOf(userId: string, caller: Caller): Promise<number> {
    const sql = 'SELECT id FROM characters WHERE user_id = $1 AND is_default';
    const existing = await this.defaults.add(userId);
    if (existing) return existing.id;

    const { username } = await this.users.get(userId, caller);
    return this.locked(
      userId,
      async (tx) =>
        (await firstRow<{ id: number }>(tx, sql, [userId]))?.id ??
        insert(tx, userId, username, true),
    );
  }

  private locked<Result>(
    userId: string,
    work: (tx: EntityManager) => Promise<Result>,
  ): Promise<Result> {
    return this.db.transaction(async (tx) => {
      await lock(tx, `characters:${userId}`);
      return work(tx);
    });
  }

  private async checkOwnership(
    { content_id, worn_ids = [], properties = [] }: CharacterChanges,
    caller: UserCaller,
  ): Promise<void> {
    const uses: { field: string; id: number; types?: readonly string[] }[] = [
      ...(content_id ? [{ field: 'content_id', id: content_id, types: ['character'] }] : []),
      ...worn_ids.map((id) => ({ field: 'worn_ids', id, types: WEARABLE_TYPES })),
      ...properties.flatMap(({ related_content_id: id }) =>
        id ? { field: 'properties', id } : [],
      ),
    ];
    if (uses.length === 0) return;

    const { items } = await this.bus.call(
      findOwned,
      { user_id: caller.userId, content_ids: uses.map(({ id }) => id) },
      caller,
    );
    for (const { field, id, types } of uses) {
      const type = items.find((item) => item.content_id === id)?.type;
      if (!type) throw fieldError('FORBIDDEN', field, `You do not own content ${id}.`);
      if (types && !types.includes(type)) {
        throw fieldError(
          'INVALID_INPUT',
          field,
          `Content ${id} is of type ${type}; ${field} takes ${types.join(', ')}.`,
        );
      }
    }
  }
}

async function insert(
  tx: EntityManager,
  userId: string,
  name: string,
  isDefault: boolean,
): Promise<number> {
  const sql = 'INSERT INTO characters (user_id, name, is_default) VALUES ($1, $2, $3) RETURNING id';
  return (await onlyRow<{ id: number }>(tx, sql, [userId, name, isDefault])).id;
}

async function apply(
  tx: EntityManager,
  id: number,
  user_id: string,
  changes: CharacterChanges,
): Promise<void> {
  const { properties, worn_ids, ...columns } = changes;
  if (columns.is_default)
    await tx.update(CharacterRecord, { user_id, is_default: true }, { is_default: false });
  await tx.update(CharacterRecord, id, { ...columns, user_id });
  if (properties) await setProperties(tx, id, properties);
  if (!worn_ids) return;
  await tx.query('DELETE FROM worn_items WHERE character_id = $1 AND content_id <> ALL ($2)', [
    id,
    worn_ids,
  ]);
  await tx.query(
    'INSERT INTO worn_items (character_id, content_id) SELECT $1, unnest($2::integer[]) ON CONFLICT DO NOTHING',
    [id, worn_ids],
  );
}

async function setProperties(
  tx: EntityManager,
  id: number,
  properties: CharacterProperty[],
): Promise<void> {
  const names = properties.map(({ property }) => property);
  await tx.query(
    'DELETE FROM character_properties WHERE character_id = $1 AND property <> ALL ($2)',
    [id, names],
  );
  await tx.query(
    `INSERT INTO character_properties (character_id, property, value, value_type, related_content_id)
     SELECT $1, property, value::text, value_type, related_content_id
     FROM json_to_recordset($2) AS given (property text, value json, value_type text, related_content_id integer)
     ON CONFLICT (character_id, property) DO UPDATE
     SET value = excluded.value, value_type = excluded.value_type,
       related_content_id = excluded.related_content_id, updated_at = now()`,
    [id, JSON.stringify(properties)],
  );
}

function notYours(id: number): DomainError {
  return new DomainError('NOT_FOUND', `You have no character ${id}.`);
}
