import type { RewardConfig } from '@playfield/contracts';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('snapshots')
export class Snapshot {
  @PrimaryGeneratedColumn('identity') id!: number;
  @Column('integer') board_id!: number;
  @Column('text') window_key!: string;
  @Column('timestamptz') starts_at!: Date;
  @Column('timestamptz') ends_at!: Date;
  @Column('integer') total_entries!: number;
  @Column('json', { nullable: true }) reward_config!: RewardConfig | null;
}
