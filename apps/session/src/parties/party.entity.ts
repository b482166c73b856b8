import { Column, CreateDateColumn, Entity, PrimaryColumn, PrimaryGeneratedColumn } from 'typeorm';

@Entity('parties')
export class PartyRecord {
  @PrimaryGeneratedColumn('identity') id!: number;
  /** The code's hash. */
  @Column('text') code!: string;
  @Column('uuid') leader_id!: string;
  @Column('integer') game_id!: number;
  @Column('text') game_slug!: string;
  @Column('timestamptz') expires_at!: Date;
}

/** Only users write their own row: it is their consent to being seated by the party's leader. */
@Entity('party_members')
export class PartyMember {
  @PrimaryColumn('uuid') user_id!: string;
  @Column('integer') party_id!: number;
  /** Null for their default one. */
  @Column('integer', { nullable: true }) character_id!: number | null;
  @CreateDateColumn({ type: 'timestamptz' }) created_at!: Date;
}
