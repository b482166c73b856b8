import type { ServerFields, ServerRecord } from '../servers/server.entity';

/** What a new server is told. */
export interface Order {
  readonly id: number;
  readonly game: string;
  readonly token: string;
}

export type Allocation = Pick<ServerFields, 'socket_host' | 'socket_port' | 'reference'>;

/** Somewhere that the platform gets servers of its own from. */
export interface Source {
  readonly name: 'process' | 'agones';
  serves(game: string): boolean;
  /** Gives nothing if it has none to spare. */
  allocate(order: Order): Promise<Allocation | undefined>;
  /** It may be asked more than once, and on any replica. */
  release(server: Pick<ServerRecord, 'id' | 'reference'>): Promise<void>;
}
