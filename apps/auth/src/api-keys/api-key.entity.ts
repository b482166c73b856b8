import type { KeyScope } from '@playfield/contracts';
import { Column, CreateDateColumn, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('api_keys')
export class ApiKeyRecord {
  @PrimaryGeneratedColumn('identity') id!: number;
  @Column('integer') game_id!: number;
  /** A copy is safe, since a slug never changes. */
  @Column('text') game_slug!: string;
  @Column('text') name!: string;
  @Column('text') prefix!: string;
  @Column('text') key_hash!: string;
  @Column('text') sealed_hmac_secret!: string;
  @Column('text', { array: true, nullable: true }) scopes!: KeyScope[] | null;
  @Column('uuid') created_by!: string;
  @CreateDateColumn({ type: 'timestamptz' }) created_at!: Date;
  @Column('timestamptz', { nullable: true }) last_used_at!: Date | null;
  @Column('timestamptz', { nullable: true }) revoked_at!: Date | null;
}
