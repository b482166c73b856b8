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
  @Column('varchar', { nullable: true }) phone!: string | null;
  @Column('varchar', { nullable: true }) country!: string | null;
  @Column('varchar') language!: string;
  /** A bcrypt hash. A guest has none. */
  @Column('text', { nullable: true }) password!: string | null;
  /** A hash of the secret of the device that the account began on, if it began as a guest. */
  @Column('text', { nullable: true }) device_secret!: string | null;
  @Column('text') display_name!: string;
  @Column('boolean') verified!: boolean;
  @Column('boolean') activated!: boolean;
  @Column('boolean') deactivated_by_staff!: boolean;
  @Column('timestamptz') login_at!: Date;
  @CreateDateColumn({ type: 'timestamptz' }) created_at!: Date;
  @UpdateDateColumn({ type: 'timestamptz' }) updated_at!: Date;
}
