import type { ContentType, Privacy } from '@playfield/contracts';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** Anything that a user makes or says: a game, an item, a map, a comment. */
@Entity('contents')
export class ContentRecord {
  @PrimaryColumn('integer') id!: number;
  @Column('text') type!: ContentType;
  @Column('text', { nullable: true }) slug!: string | null;
  @Column('varchar') name!: string;
  /** Of a comment or a status, its text. */
  @Column('text') description!: string;
  /** The author. */
  @Column('uuid') user_id!: string;
  @Column('integer', { nullable: true }) parent_id!: number | null;
  /** Of a comment, what its whole thread hangs on. */
  @Column('integer', { nullable: true }) root_id!: number | null;
  /** Of a comment, how far it is below its root. */
  @Column('integer') depth!: number;

  @Column('boolean') published!: boolean;
  @Column('text') privacy!: Privacy;
  @Column('boolean') restricted!: boolean;
  /** Made while review comes before publication, and not yet approved. */
  @Column('boolean') held!: boolean;
  @Column('boolean') starred!: boolean;
  @Column('boolean') comments_enabled!: boolean;
  @Column('boolean') open_source!: boolean;
  @Column('text', { nullable: true }) license!: string | null;
  @Column('integer', { nullable: true }) license_id!: number | null;
  @Column('text', { array: true }) tags!: string[];

  @Column('boolean') onsale!: boolean;
  @Column('integer', { nullable: true }) stock!: number | null;
  @Column('integer') sold!: number;
  @Column('integer', { nullable: true }) rental_seconds!: number | null;

  @Column('integer') up_votes!: number;
  @Column('integer') down_votes!: number;
  @Column('integer') favorites!: number;
  @Column('bigint') downloads!: number;

  /** Of a game, how many scores it has been sent. */
  @Column('bigint') score_count!: number;
  @Column('boolean') cross_origin_isolated!: boolean;
  /** Of a game, the last version of the deleted game whose slug it took. */
  @Column('integer') revisions_before!: number;

  @Column('text') name_key!: string;
  @Column('text', { array: true }) name_words!: string[];
  @Column('text', { array: true }) words!: string[];

  @Column('uuid', { nullable: true }) created_by!: string | null;
  @Column('uuid', { nullable: true }) updated_by!: string | null;
  @Column('timestamptz') created_at!: Date;
  /** When it was last edited. Votes, sales and downloads leave this alone. */
  @Column('timestamptz') updated_at!: Date;
  /** The row stays, emptied, for the ledger and the chains of ownership that name it. */
  @Column('timestamptz', { nullable: true }) deleted_at!: Date | null;
}

export type GameRecord = ContentRecord & { slug: string };
