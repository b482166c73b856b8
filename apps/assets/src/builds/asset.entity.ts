import {
  Column,
  CreateDateColumn,
  Entity,
  PrimaryGeneratedColumn,
  UpdateDateColumn,
} from 'typeorm';

@Entity('assets')
export class Asset {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column('uuid', { nullable: true }) user_id!: string | null;
  @Column('text') asset_tag!: string;
  @Column('text') originalname!: string;
  @Column('varchar') mimetype!: string;
  @Column('bigint') filesize!: number;
  @Column('text', { nullable: true }) upload_ip!: string | null;
  @CreateDateColumn({ type: 'timestamptz' }) created_at!: Date;
  @UpdateDateColumn({ type: 'timestamptz' }) updated_at!: Date;
  /** Set once all the bytes are in storage. The row comes first, so that none can be orphaned. */
  @Column('timestamptz', { nullable: true }) stored_at!: Date | null;
}
