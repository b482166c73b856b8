import { Injectable } from '@nestjs/common';
import { type PersonalData, sqlSection } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';

@Injectable()
export class AssetsData implements PersonalData {
  readonly sections: PersonalData['sections'];

  constructor(db: DataSource) {
    this.sections = {
      uploads: sqlSection(db, 'SELECT * FROM assets WHERE user_id = $1 ORDER BY created_at, id'),
    };
  }

  /** The files of a published game stay with the game. Who sent them, and from where, goes. */
  async erase(userId: string, tx: EntityManager): Promise<void> {
    await tx.query(
      `UPDATE assets SET user_id = NULL, upload_ip = NULL, originalname = 'upload'
       WHERE user_id = $1`,
      [userId],
    );
  }
}
