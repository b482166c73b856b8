import { Column, Entity, PrimaryColumn, UpdateDateColumn } from 'typeorm';

/** A user has no row until they first change something. */
@Entity('profiles')
export class ProfileRecord {
  @PrimaryColumn('uuid') user_id!: string;
  @Column('text') bio!: string;
  @Column('uuid', { nullable: true }) avatar_id!: string | null;
  @Column('integer', { nullable: true }) model_id!: number | null;
  @UpdateDateColumn({ type: 'timestamptz' }) updated_at!: Date;
}
