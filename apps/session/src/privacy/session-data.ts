import { Injectable } from '@nestjs/common';
import type { Caller } from '@playfield/contracts';
import { lock } from '@playfield/database';
import { type PersonalData, sqlSection } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { PartiesService } from '../parties/parties.service';
import { SeatsService } from '../seats/seats.service';

@Injectable()
export class SessionData implements PersonalData {
  readonly sections: PersonalData['sections'];

  constructor(
    db: DataSource,
    private readonly parties: PartiesService,
    private readonly seats: SeatsService,
  ) {
    this.sections = {
      // Held and ended sessions have an index each, and the condition names both.
      sessions: sqlSection(
        db,
        `SELECT id, game_id, server_id, server_type, character_id, created_at, joined_at, pinged_at,
           ended_at, end_reason
         FROM sessions WHERE user_id = $1 AND (ended_at IS NULL OR ended_at IS NOT NULL) ORDER BY id`,
      ),
      party: sqlSection(
        db,
        `SELECT id, game_slug, leader_id = user_id AS leader, character_id, created_at
         FROM party_members JOIN parties ON id = party_id WHERE user_id = $1 ORDER BY id`,
      ),
    };
  }

  async erase(userId: string, tx: EntityManager, caller: Caller): Promise<void> {
    await this.parties.leave(tx, userId);
    await lock(tx, `player:${userId}`);
    await this.seats.endWhere('user_id = $1', [userId], 'left', caller, tx);
    await tx.query('DELETE FROM sessions WHERE user_id = $1 AND ended_at IS NOT NULL', [userId]);
  }
}
