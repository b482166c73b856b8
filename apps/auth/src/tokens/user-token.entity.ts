import { Column, CreateDateColumn, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** The types that are mailed. `generic` confirms a change of address, and `gdpr` an erasure. */
export const LINK_TYPES = [
  'generic',
  'activation',
  'deactivation',
  'password',
  'login',
  'gdpr',
] as const;
export type LinkType = (typeof LINK_TYPES)[number];
export type TokenType = LinkType | 'totp' | 'public_key' | 'recovery' | 'refresh';

@Entity('user_tokens')
export class UserToken {
  @PrimaryGeneratedColumn('identity', { type: 'bigint' }) id!: number;
  @Column('text') token!: string;
  @Column('text', { nullable: true }) nonce!: string | null;
  @Column('text') type!: TokenType;
  @Column('uuid') user_id!: string;
  @Column('bigint', { nullable: true }) sign_in_id!: number | null;
  @Column('bigint', { nullable: true }) previous_id!: number | null;
  /** Where a link was mailed, or a public key and its name. */
  @Column('jsonb', { nullable: true })
  detail!: { email?: string; name?: string; public_key?: string } | null;
  @Column('timestamptz', { nullable: true }) used_at!: Date | null;
  @Column('timestamptz', { nullable: true }) expires_at!: Date | null;
  @CreateDateColumn({ type: 'timestamptz' }) created_at!: Date;
}
