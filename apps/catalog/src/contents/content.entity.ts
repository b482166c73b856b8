import { Column, CreateDateColumn, Entity, PrimaryColumn, UpdateDateColumn } from 'typeorm';

@Entity('contents')
export class Content {
  @PrimaryColumn('integer') id!: number;
  @Column('text') type!: 'game';
  @Column('text') slug!: string;
  @Column('varchar') name!: string;
  @Column('text') description!: string;
  /** The author. */
  @Column('uuid') user_id!: string;
  @CreateDateColumn({ type: 'timestamptz' }) created_at!: Date;
  @UpdateDateColumn({ type: 'timestamptz' }) updated_at!: Date;
}
