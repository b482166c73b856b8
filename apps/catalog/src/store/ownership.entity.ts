import type { OwnershipSource, PlatformCurrency } from '@playfield/contracts';
import {
  Column,
  CreateDateColumn,
  Entity,
  PrimaryGeneratedColumn,
  UpdateDateColumn,
} from 'typeorm';

/** One user's spell of owning one copy. When the copy changes hands, it ends and another begins. */
@Entity('ownerships')
export class OwnershipRecord {
  @PrimaryGeneratedColumn('identity', { type: 'bigint' }) id!: number;
  @Column('integer') content_id!: number;
  @Column('text') source!: OwnershipSource;
  @Column('uuid') user_id!: string;
  @Column('bigint', { nullable: true }) previous_ownership_id!: number | null;
  /** In hundredths. */
  @Column('bigint', { nullable: true }) purchase_price!: number | null;
  @Column('text', { nullable: true }) purchase_currency!: PlatformCurrency | null;
  @Column('integer', { nullable: true }) serial!: number | null;
  /** The transfer that paid for it. */
  @Column('bigint', { nullable: true }) payment_id!: number | null;
  @Column('uuid', { nullable: true }) created_by!: string | null;
  @Column('uuid', { nullable: true }) updated_by!: string | null;
  @CreateDateColumn({ type: 'timestamptz' }) created_at!: Date;
  @UpdateDateColumn({ type: 'timestamptz' }) updated_at!: Date;
  @Column('timestamptz', { nullable: true }) ended_at!: Date | null;
  @Column('timestamptz', { nullable: true }) expires_at!: Date | null;
}
