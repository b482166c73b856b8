import {
  Column,
  CreateDateColumn,
  Entity,
  PrimaryGeneratedColumn,
  UpdateDateColumn,
} from 'typeorm';

@Entity('users')
export class User {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column({ type: 'integer', generated: 'identity' }) number!: number;
  @Column('varchar') username!: string;
  /** The username as `lookupKey` folds it. */
  @Column('text') username_key!: string;
  @Column('varchar', { nullable: true }) email!: string | null;
  @Column('text', { nullable: true }) email_key!: string | null;
  /** A bcrypt hash. */
  @Column('text') password!: string;
  @Column('text') display_name!: string;
  @Column('timestamptz', { nullable: true }) login_at!: Date | null;
  @CreateDateColumn({ type: 'timestamptz' }) created_at!: Date;
  @UpdateDateColumn({ type: 'timestamptz' }) updated_at!: Date;
}
