import {
  Column,
  CreateDateColumn,
  Entity,
  PrimaryGeneratedColumn,
  UpdateDateColumn,
} from 'typeorm';

@Entity('hosted_servers')
export class HostedServer {
  @PrimaryGeneratedColumn('identity') id!: number;
  /** The token's hash. */
  @Column('text') token!: string;
  /** The owner. */
  @Column('uuid') user_id!: string;
  @Column('integer') game_id!: number;
  /** A copy is safe, since a slug never changes. */
  @Column('text') game_slug!: string;
  @Column('text') socket_host!: string;
  @Column('integer') socket_port!: number;
  @Column('jsonb', { nullable: true }) server_info!: object | null;
  @CreateDateColumn({ type: 'timestamptz' }) created_at!: Date;
  @UpdateDateColumn({ type: 'timestamptz' }) updated_at!: Date;
  @Column('timestamptz', { nullable: true }) pinged_at!: Date | null;
}
