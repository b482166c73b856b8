import { Injectable } from '@nestjs/common';
import { type PersonalData, sqlSection } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';

@Injectable()
export class PlayerData implements PersonalData {
  readonly sections: PersonalData['sections'];

  constructor(db: DataSource) {
    this.sections = {
      characters: sqlSection(db, 'SELECT * FROM characters WHERE user_id = $1 ORDER BY id'),
    };
  }

  async erase(userId: string, tx: EntityManager): Promise<void> {
    await tx.query('DELETE FROM characters WHERE user_id = $1', [userId]);
  }
}
