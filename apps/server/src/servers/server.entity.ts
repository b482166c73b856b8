import { Column, Entity, PrimaryColumn, PrimaryGeneratedColumn } from 'typeorm';

/** Hosted and provisioned servers share a table, so that an id names a server of either kind. */
@Entity('servers')
export class ServerRecord {
  @PrimaryGeneratedColumn('identity') id!: number;
  /** Counts every change and heartbeat, so that the session service can put them in order. */
  @Column('bigint') version!: number;
  /** The token's hash. */
  @Column('text') token!: string;
  /** The hash of the token before a rotation, until the new one has been used. */
  @Column('text', { nullable: true }) previous_token!: string | null;
  /** The owner. A server that the platform started has none. */
  @Column('uuid', { nullable: true }) user_id!: string | null;
  @Column('text') name!: string;
  @Column('integer', { nullable: true }) game_id!: number | null;
  /** A copy is safe, since a slug never changes. */
  @Column('text', { nullable: true }) game_slug!: string | null;
  /** For the game that it runs now. */
  @Column('boolean') trusted!: boolean;
  /** Lent by one of the platform's operators, and so trusted whoever the game's authors are. */
  @Column('boolean') by_operator!: boolean;
  @Column('boolean') own_players_only!: boolean;
  @Column('text', { nullable: true }) socket_host!: string | null;
  @Column('integer', { nullable: true }) socket_port!: number | null;
  @Column('text', { nullable: true }) api_host!: string | null;
  @Column('integer') api_port!: number;
  @Column('text', { nullable: true }) country!: string | null;
  @Column('boolean') provision!: boolean;
  @Column('boolean') quarantine!: boolean;
  @Column('boolean') active!: boolean;
  @Column('integer', { nullable: true }) max_players!: number | null;
  @Column('integer', { nullable: true }) map_id!: number | null;
  @Column('integer', { nullable: true }) gamemode_id!: number | null;
  @Column('jsonb', { nullable: true }) server_info!: object | null;
  @Column('integer', { nullable: true }) ping!: number | null;

  /** Where it came from, for as long as it is provisioned. */
  @Column('text', { nullable: true }) source!: 'lent' | 'process' | 'agones' | null;
  /** What its source knows it by. */
  @Column('text', { nullable: true }) reference!: string | null;
  @Column('timestamptz', { nullable: true }) assigned_at!: Date | null;
  /** Its first heartbeat for the game that it was assigned. */
  @Column('timestamptz', { nullable: true }) started_at!: Date | null;
  /** Whether placement has learnt of it. Until then, its game gets no further server. */
  @Column('boolean') offered!: boolean;
  /** Set while its source has yet to take it back. */
  @Column('timestamptz', { nullable: true }) released_at!: Date | null;

  @Column('uuid', { nullable: true }) created_by!: string | null;
  @Column('uuid', { nullable: true }) updated_by!: string | null;
  @Column('timestamptz') created_at!: Date;
  @Column('timestamptz') updated_at!: Date;
  @Column('timestamptz', { nullable: true }) pinged_at!: Date | null;
}

/** A game that a hosted server can run. */
@Entity('server_games')
export class ServerGame {
  @PrimaryColumn('integer') server_id!: number;
  @PrimaryColumn('integer') game_id!: number;
  @Column('text') game_slug!: string;
  @Column('boolean') trusted!: boolean;
}

export type HostedGame = Omit<ServerGame, 'server_id'>;
export type ServerFields = Partial<ServerRecord>;

/** The fields that make a server run a game, or none. Map and mode were those of the last one. */
export function running(game: HostedGame | undefined, before?: ServerRecord): ServerFields {
  const { game_id = null, game_slug = null, trusted = false } = game ?? {};
  const stays = before?.game_id === game_id;
  return { game_id, game_slug, trusted, ...(!stays && { map_id: null, gamemode_id: null }) };
}

/** Whether players could connect to it and find its game, as long as it is online. */
export function isServing({ socket_host, source, started_at, released_at }: ServerRecord): boolean {
  return socket_host !== null && !released_at && (!source || started_at !== null);
}
