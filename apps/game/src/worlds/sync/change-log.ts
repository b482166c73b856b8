import { type Audience, WORLD_CHANGES_KEPT, type WorldChange } from '@playfield/contracts';
import type { EntityManager } from 'typeorm';
import { changeFor, type Typed } from './synced';

/** A write that changes more instances than this tells its sockets to read the world again. */
export const MAX_CHANGES_PER_WRITE = 500;

type Entry = Partial<Record<Audience, WorldChange>>;

/** Collects what one write changes for servers and for players. */
export class ChangeLog {
  private entries: Entry[] = [];
  private isReset = false;

  note(before?: Typed, after?: Typed): void {
    if (this.isReset) return;
    const entry = {
      servers: changeFor('servers', before, after),
      players: changeFor('players', before, after),
    };
    if (entry.servers ?? entry.players) this.entries.push(entry);
    if (this.entries.length > MAX_CHANGES_PER_WRITE) this.reset();
  }

  reset(): void {
    this.isReset = true;
    this.entries = [{ servers: { type: 'reset' }, players: { type: 'reset' } }];
  }

  /** Numbers the changes on from `version`, and gives the last number. */
  async write(tx: EntityManager, worldId: number, version: number): Promise<number> {
    if (this.entries.length === 0) return version;
    const last = version + this.entries.length;
    await tx.query(
      `WITH forgotten AS (DELETE FROM world_changes WHERE world_id = $1 AND version <= $4)
       INSERT INTO world_changes
       SELECT $1, $2 + place, entry -> 'servers', entry -> 'players'
       FROM json_array_elements($3) WITH ORDINALITY AS given (entry, place)`,
      [worldId, version, JSON.stringify(this.entries), last - WORLD_CHANGES_KEPT],
    );
    return last;
  }
}
