import type { Label, SupportFlag } from '@playfield/contracts';
import { Column, Entity, PrimaryColumn, PrimaryGeneratedColumn } from 'typeorm';

@Entity('games')
export class Game {
  /** The id of the game's content in the catalog. */
  @PrimaryColumn('integer') id!: number;
  @Column('boolean') hosted!: boolean;
  @Column('boolean') open_hosting!: boolean;
  @Column('integer') max_players!: number;
  /** Some of the catalog's game modes. */
  @Column('jsonb') modes!: Label[];
}

/** A flag, which is on unless a row turns it off; or, with a `content_id`, a supported character. */
@Entity('game_supports')
export class GameSupport {
  @PrimaryGeneratedColumn('identity') id!: number;
  @Column('integer') game_id!: number;
  @Column('text') flag!: SupportFlag;
  @Column('boolean') enabled!: boolean;
  @Column('integer', { nullable: true }) content_id!: number | null;
}
