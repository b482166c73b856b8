import { Injectable } from '@nestjs/common';
import { type PersonalData, sqlSections } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';

const OF_CHARACTERS = 'character_id IN (SELECT id FROM characters WHERE user_id = $1) ORDER BY id';

const EXPORTS: Readonly<Record<string, string>> = {
  profile: 'SELECT * FROM profiles WHERE user_id = $1',
  characters: 'SELECT * FROM characters WHERE user_id = $1 ORDER BY id',
  character_properties: `SELECT * FROM character_properties WHERE ${OF_CHARACTERS}`,
  worn_items: `SELECT * FROM worn_items WHERE ${OF_CHARACTERS}`,
  saves: 'SELECT * FROM saves WHERE player_id = $1 AND data IS NOT NULL ORDER BY game_id, slot',
  games: 'SELECT * FROM game_members WHERE user_id = $1 ORDER BY game_id',
  friends: 'SELECT * FROM friendships WHERE user_id = $1 ORDER BY id',
  follows: 'SELECT * FROM follows WHERE user_id = $1 ORDER BY id',
  blocks: 'SELECT * FROM blocks WHERE user_id = $1 ORDER BY id',
  teams: `SELECT team_id, name, tag, invited, founder_id = $1 AS founder
    FROM team_members JOIN teams ON teams.id = team_id WHERE user_id = $1 ORDER BY team_id`,
  inbox: 'SELECT * FROM inbox_messages WHERE user_id = $1 ORDER BY id',
};

const NEXT_FOUNDER =
  'SELECT user_id FROM team_members WHERE team_id = teams.id AND NOT invited ORDER BY id LIMIT 1';

const ERASURES = [
  ...['profiles', 'characters', 'game_members', 'team_members', 'inboxes', 'connections'].map(
    (table) => `DELETE FROM ${table} WHERE user_id = $1`,
  ),
  ...['friends', 'follows', 'blocks'].map(
    (table) => `DELETE FROM ${table} WHERE $1 IN (user_id, target_id)`,
  ),
  'DELETE FROM saves WHERE player_id = $1',
  'DELETE FROM inbox_messages WHERE from_user_id = $1',
  // A team goes to its longest-standing member, or ends with its founder.
  `DELETE FROM teams WHERE founder_id = $1 AND NOT EXISTS (${NEXT_FOUNDER})`,
  `UPDATE teams SET founder_id = (${NEXT_FOUNDER}) WHERE founder_id = $1`,
];

@Injectable()
export class PlayerData implements PersonalData {
  readonly sections: PersonalData['sections'];

  constructor(db: DataSource) {
    this.sections = sqlSections(db, EXPORTS);
  }

  async erase(userId: string, tx: EntityManager): Promise<void> {
    for (const sql of ERASURES) await tx.query(sql, [userId]);
  }
}
