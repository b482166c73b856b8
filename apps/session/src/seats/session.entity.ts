import type { EndReason, ServerType } from '@playfield/contracts';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** A seat on a server. It is held until it is ended. */
@Entity('sessions')
export class Session {
  @PrimaryGeneratedColumn('identity', { type: 'bigint' }) id!: number;
  /** The ticket's hash. */
  @Column('text') token!: string;
  @Column('uuid') user_id!: string;
  @Column('integer') character_id!: number;
  @Column('integer') game_id!: number;
  @Column('integer') server_id!: number;
  @Column('text') server_type!: ServerType;
  @Column('timestamptz') created_at!: Date;
  @Column('timestamptz', { nullable: true }) joined_at!: Date | null;
  @Column('timestamptz', { nullable: true }) pinged_at!: Date | null;
  @Column('timestamptz') expires_at!: Date;
  @Column('timestamptz', { nullable: true }) ended_at!: Date | null;
  @Column('text', { nullable: true }) end_reason!: EndReason | null;
}
