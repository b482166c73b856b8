import type { KeyScope } from '@playfield/contracts';
import { Column, CreateDateColumn, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('api_keys')
export class ApiKey {
  @PrimaryGeneratedColumn('identity') id!: number;
  @Column('integer') game_id!: number;
  /** A copy is safe, since a slug never changes. */
  @Column('text') game_slug!: string;
  @Column('text') name!: string;
  @Column('text') key_hash!: string;
  @Column('text') sealed_hmac_secret!: string;
  @Column('text', { array: true, nullable: true }) scopes!: KeyScope[] | null;
  @Column('uuid') created_by!: string;
  @CreateDateColumn({ type: 'timestamptz' }) created_at!: Date;
}
