import { Controller } from '@nestjs/common';
import {
  addGamemode,
  addLicense,
  DomainError,
  type Input,
  type Label,
  listGamemodes,
  listLicenses,
  MAX_LABELS_PER_USER,
  type Page,
  type PageRequest,
  readCursor,
  serialId,
  toPage,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, lock, onlyRow, rows } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';

type Table = 'licenses' | 'gamemodes';

@Controller()
export class LabelsController {
  constructor(private readonly db: DataSource) {}

  @Handles(listLicenses)
  listLicenses(request: PageRequest): Promise<Page<Label>> {
    return this.list('licenses', request);
  }

  @Handles(addLicense)
  addLicense({ name }: Input<typeof addLicense>, caller: UserCaller): Promise<Label> {
    return this.add('licenses', name, caller);
  }

  @Handles(listGamemodes)
  listGamemodes(request: PageRequest): Promise<Page<Label>> {
    return this.list('gamemodes', request);
  }

  @Handles(addGamemode)
  addGamemode({ name }: Input<typeof addGamemode>, caller: UserCaller): Promise<Label> {
    return this.add('gamemodes', name, caller);
  }

  private async list(table: Table, { limit, cursor }: PageRequest): Promise<Page<Label>> {
    const labels = await rows<Label>(
      this.db,
      `SELECT id, name FROM ${table} WHERE id > $1 ORDER BY id LIMIT $2`,
      [readCursor(cursor, serialId) ?? 0, limit + 1],
    );
    return toPage(
      labels,
      limit,
      ({ id }) => id,
      (label) => label,
    );
  }

  private add(table: Table, name: string, { userId }: UserCaller): Promise<Label> {
    return this.db.transaction(async (tx) => {
      await lock(tx, table);
      const existing = await firstRow<Label>(
        tx,
        `SELECT id, name FROM ${table} WHERE lower(name) = lower($1)`,
        [name],
      );
      if (existing) return existing;

      const { count } = await onlyRow<{ count: number }>(
        tx,
        `SELECT count(*) FROM ${table} WHERE created_by = $1`,
        [userId],
      );
      if (count >= MAX_LABELS_PER_USER) {
        throw new DomainError(
          'CONFLICT',
          `A user can add at most ${MAX_LABELS_PER_USER} ${table}.`,
        );
      }
      return onlyRow<Label>(
        tx,
        `INSERT INTO ${table} (name, created_by) VALUES ($1, $2) RETURNING id, name`,
        [name, userId],
      );
    });
  }
}
