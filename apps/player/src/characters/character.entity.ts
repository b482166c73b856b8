import {
  Column,
  CreateDateColumn,
  Entity,
  PrimaryGeneratedColumn,
  UpdateDateColumn,
} from 'typeorm';

@Entity('characters')
export class CharacterRecord {
  @PrimaryGeneratedColumn('identity') id!: number;
  @Column('uuid') user_id!: string;
  @Column('integer', { nullable: true }) content_id!: number | null;
  @Column('text') name!: string;
  /** The one that plays when Play names none. */
  @Column('boolean') is_default!: boolean;
  @CreateDateColumn({ type: 'timestamptz' }) created_at!: Date;
  @UpdateDateColumn({ type: 'timestamptz' }) updated_at!: Date;
}
