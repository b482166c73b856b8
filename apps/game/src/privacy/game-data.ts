import { Injectable } from '@nestjs/common';
import { ERASED_USER_ID } from '@playfield/contracts';
import { type PersonalData, sqlSection } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';

@Injectable()
export class GameData implements PersonalData {
  readonly sections: PersonalData['sections'];

  constructor(db: DataSource) {
    this.sections = {
      variable_changes: sqlSection(
        db,
        'SELECT id, game_id, key, created_at FROM variable_changes WHERE user_id = $1 ORDER BY id',
      ),
    };
  }

  /** The history is the game's, and stays without their name. */
  async erase(userId: string, tx: EntityManager): Promise<void> {
    await tx.query('UPDATE variable_changes SET user_id = $2 WHERE user_id = $1', [
      userId,
      ERASED_USER_ID,
    ]);
  }
}
