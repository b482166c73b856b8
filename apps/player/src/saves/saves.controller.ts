import { Controller } from '@nestjs/common';
import {
  type Caller,
  deleteSave,
  DomainError,
  gameDeleted,
  getSave,
  type Input,
  listSaves,
  MAX_SAVE_BYTES,
  MAX_SAVE_SLOTS,
  type Nothing,
  type Output,
  type Payload,
  putSave,
  type SaveSummary,
} from '@playfield/contracts';
import { firstRow, lock, onlyRow, rows } from '@playfield/database';
import { Consumes, type Delivery, Handles } from '@playfield/messaging';
import { Clock, Every } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { SaveAccessService, type Shelf } from './save-access.service';

const KEEP_EMPTIED_SECONDS = 90 * 86_400;
const FILLED = 'FROM saves WHERE player_id = $1 AND game_id = $2 AND data IS NOT NULL';

type SaveRow = Omit<SaveSummary, 'updated_at'> & { readonly updated_at: Date };

@Controller()
export class SavesController {
  constructor(
    private readonly access: SaveAccessService,
    private readonly clock: Clock,
    private readonly db: DataSource,
  ) {}

  @Handles(putSave)
  async put(
    { slot, data, version, ...owner }: Input<typeof putSave>,
    caller: Caller,
  ): Promise<SaveSummary> {
    const json = JSON.stringify(data);
    if (Buffer.byteLength(json) > MAX_SAVE_BYTES) {
      throw new DomainError(
        'PAYLOAD_TOO_LARGE',
        `A save holds at most ${MAX_SAVE_BYTES} bytes of JSON. Spread it over slots.`,
      );
    }
    const shelf = await this.access.shelfOf(owner, caller);
    return this.db.transaction(async (tx) => {
      await lockAtVersion(tx, shelf, slot, version);
      if (
        version === 0 &&
        (await onlyRow<{ count: number }>(tx, `SELECT count(*) ${FILLED}`, shelf)).count >=
          MAX_SAVE_SLOTS
      ) {
        throw new DomainError(
          'CONFLICT',
          `A player can have at most ${MAX_SAVE_SLOTS} saves in a game.`,
        );
      }
      const saved = await onlyRow<SaveRow>(
        tx,
        `INSERT INTO saves (player_id, game_id, slot, data, version) VALUES ($1, $2, $3, $4, 1)
         ON CONFLICT (player_id, game_id, slot) DO UPDATE SET data = $4, version = saves.version + 1, updated_at = now()
         RETURNING slot, version, updated_at`,
        [...shelf, slot, json],
      );
      return present(saved);
    });
  }

  @Handles(getSave)
  async get(
    { slot, ...owner }: Input<typeof getSave>,
    caller: Caller,
  ): Promise<Output<typeof getSave>> {
    const shelf = await this.access.shelfOf(owner, caller);
    const sql = `SELECT slot, version, updated_at, data ${FILLED} AND slot = $3`;
    const save = await firstRow<SaveRow & { data: unknown }>(this.db, sql, [...shelf, slot]);
    if (!save) throw new DomainError('NOT_FOUND', `The slot "${slot}" is empty.`);
    return { ...present(save), data: save.data };
  }

  @Handles(listSaves)
  async list(owner: Input<typeof listSaves>, caller: Caller): Promise<Output<typeof listSaves>> {
    const shelf = await this.access.shelfOf(owner, caller);
    const saves = await rows<SaveRow>(
      this.db,
      `SELECT slot, version, updated_at ${FILLED} ORDER BY slot`,
      shelf,
    );
    return { items: saves.map(present), next_cursor: null };
  }

  @Handles(deleteSave)
  async delete(
    { slot, version, ...owner }: Input<typeof deleteSave>,
    caller: Caller,
  ): Promise<Nothing> {
    const shelf = await this.access.shelfOf(owner, caller);
    await this.db.transaction(async (tx) => {
      await lockAtVersion(tx, shelf, slot, version);
      await tx.query(
        'UPDATE saves SET data = NULL, updated_at = now() WHERE player_id = $1 AND game_id = $2 AND slot = $3',
        [...shelf, slot],
      );
    });
    return {};
  }

  @Consumes(gameDeleted)
  async onGameDeleted({ game_id }: Payload<typeof gameDeleted>, { tx }: Delivery): Promise<void> {
    await tx.query('DELETE FROM saves WHERE game_id = $1', [game_id]);
    await tx.query('DELETE FROM game_members WHERE game_id = $1', [game_id]);
  }

  @Every(3_600)
  async pruneEmptied(): Promise<void> {
    await this.db.query('DELETE FROM saves WHERE data IS NULL AND updated_at < $1', [
      this.clock.after(-KEEP_EMPTIED_SECONDS),
    ]);
  }
}

async function lockAtVersion(
  tx: EntityManager,
  shelf: Shelf,
  slot: string,
  expected: number | undefined,
): Promise<void> {
  await lock(tx, `saves:${shelf.join(':')}`);
  const current = await firstRow<{ version: number }>(
    tx,
    `SELECT version ${FILLED} AND slot = $3`,
    [...shelf, slot],
  );
  const version = current?.version ?? 0;
  if (expected === undefined || expected === version) return;
  throw new DomainError(
    'STALE_VERSION',
    `The save is at version ${version}, not ${expected}. Read it again first.`,
    { version },
  );
}

function present({ slot, version, updated_at }: SaveRow): SaveSummary {
  return { slot, version, updated_at: updated_at.toISOString() };
}
