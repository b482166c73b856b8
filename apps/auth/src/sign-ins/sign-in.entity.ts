import type { ActiveSignIn } from '@playfield/contracts';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** One series of refresh tokens, with the access tokens and player tokens that came of it. */
@Entity('sign_ins')
export class SignInRecord {
  @PrimaryGeneratedColumn('identity', { type: 'bigint' }) id!: number;
  @Column('uuid') user_id!: string;
  @Column('text') method!: ActiveSignIn['method'];
  @Column('text', { nullable: true }) device!: string | null;
  @Column('text', { nullable: true }) ip!: string | null;
  @Column('timestamptz') created_at!: Date;
  @Column('timestamptz') refreshed_at!: Date;
  @Column('timestamptz') expires_at!: Date;
  @Column('timestamptz') jwts_expire_at!: Date;
}
