import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** One user's upload. Uploads of the same bytes share a blob. */
@Entity('assets')
export class AssetRecord {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column('uuid') blob_id!: string;
  @Column('uuid', { nullable: true }) user_id!: string | null;
  @Column('text', { nullable: true }) asset_tag!: string | null;
  @Column('text', { nullable: true }) source_uri!: string | null;
  @Column('text', { nullable: true }) source!: string | null;
  @Column('text') originalname!: string;
  @Column('varchar') mimetype!: string;
  @Column('bigint') filesize!: number;
  /** What it takes of the quota: of a build, the zip and its unpacked files. */
  @Column('bigint') charged_bytes!: number;
  @Column('text', { nullable: true }) upload_ip!: string | null;
  @Column('boolean') public!: boolean;
  @Column('timestamptz') created_at!: Date;
  @Column('timestamptz') updated_at!: Date;
  /** Set once all the bytes are in storage. */
  @Column('timestamptz', { nullable: true }) stored_at!: Date | null;
  /** It cannot be deleted before this time, since a revision is being added with it. */
  @Column('timestamptz', { nullable: true }) claimed_until!: Date | null;
  /** Since when it has had no purpose, unless a revision turns out to use it. */
  @Column('timestamptz', { nullable: true }) orphaned_at!: Date | null;
  @Column('timestamptz', { nullable: true }) deleted_at!: Date | null;
}
