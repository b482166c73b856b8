import { Injectable } from '@nestjs/common';
import { ERASED_USER_ID } from '@playfield/contracts';
import { type PersonalData, sqlSection } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';

@Injectable()
export class CatalogData implements PersonalData {
  readonly sections: PersonalData['sections'];

  constructor(db: DataSource) {
    this.sections = {
      contents: sqlSection(db, 'SELECT * FROM contents WHERE user_id = $1 ORDER BY id'),
      revisions: sqlSection(db, 'SELECT * FROM revisions WHERE user_id = $1 ORDER BY id'),
    };
  }

  /** A published game stays, without an author: other people's scores and saves hang on it. */
  async erase(userId: string, tx: EntityManager): Promise<void> {
    const values = [userId, ERASED_USER_ID];
    await tx.query('UPDATE contents SET user_id = $2 WHERE user_id = $1', values);
    await tx.query('UPDATE revisions SET user_id = $2 WHERE user_id = $1', values);
  }
}
