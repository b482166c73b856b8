import type { BoardRules, RewardConfig } from '@playfield/contracts';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('boards')
export class Board {
  /** Never used twice, so a board that is deleted and made again shares nothing with the old one. */
  @PrimaryGeneratedColumn('identity') id!: number;
  @Column('integer') game_id!: number;
  @Column('text') key!: string;
  @Column('text') name!: string;
  @Column('text') sort_order!: BoardRules['sort_order'];
  @Column('text') operator!: BoardRules['operator'];
  @Column('text') ties!: BoardRules['ties'];
  @Column('text') period!: BoardRules['period'];
  @Column('text') time_zone!: string;
  @Column('timestamptz', { nullable: true }) starts_at!: Date | null;
  @Column('timestamptz', { nullable: true }) ends_at!: Date | null;
  @Column('text') visibility!: BoardRules['visibility'];
  @Column('text') writers!: BoardRules['writers'];
  @Column('json', { nullable: true }) reward_config!: RewardConfig | null;
  @Column('boolean') archived!: boolean;
  /** Rises with each change of the rules. Redis serves no call that was made under another. */
  @Column('integer') revision!: number;
  /** Every window that ended by this time has its snapshot. */
  @Column('timestamptz') open_from!: Date;
  /** The end of the oldest window that has none. */
  @Column('timestamptz', { nullable: true }) closes_at!: Date | null;
  @Column('timestamptz', { nullable: true }) expires_at!: Date | null;
  @Column('timestamptz') created_at!: Date;
  @Column('timestamptz', { nullable: true }) deleted_at!: Date | null;
}
