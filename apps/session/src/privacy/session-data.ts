import { Injectable } from '@nestjs/common';
import { type PersonalData, sqlSection } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';

@Injectable()
export class SessionData implements PersonalData {
  readonly sections: PersonalData['sections'];

  constructor(db: DataSource) {
    this.sections = {
      sessions: sqlSection(
        db,
        `SELECT id, game_id, server_id, character_id, created_at, joined_at, ended_at
         FROM sessions WHERE user_id = $1 ORDER BY id`,
      ),
    };
  }

  async erase(userId: string, tx: EntityManager): Promise<void> {
    await tx.query('DELETE FROM sessions WHERE user_id = $1', [userId]);
  }
}
