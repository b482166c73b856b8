import type { ServiceName } from '../core/services';

export type ColumnType = 'integer' | 'float' | 'text' | 'boolean' | 'time' | 'uuid';

export interface ViewDefinition {
  readonly service: ServiceName;
  readonly columns: Readonly<Record<string, ColumnType>>;
  /** Columns with an index that gives the rows of each value in the order of their ids. */
  readonly indexed?: readonly string[];
}

const dates = { created_at: 'time', updated_at: 'time' } as const;
const label = { id: 'integer', name: 'text' } as const;

/** All that a query can name. Whatever is not here can be neither read, filtered nor sorted by. */
export const VIEWS = {
  works: {
    service: 'catalog',
    indexed: ['license_id'],
    columns: {
      ...label,
      description: 'text',
      type: 'text',
      rating: 'float',
      starred: 'boolean',
      version: 'text',
      license_id: 'integer',
      ...dates,
    },
  },
  comments: {
    service: 'catalog',
    indexed: ['content_id', 'parent_id', 'user_id'],
    columns: {
      id: 'integer',
      text: 'text',
      content_id: 'integer',
      parent_id: 'integer',
      user_id: 'uuid',
      ...dates,
    },
  },
  files: {
    service: 'catalog',
    columns: {
      ...label,
      content_id: 'integer',
      ext: 'text',
      mime: 'text',
      kilobytes: 'float',
      sha256: 'text',
      url: 'text',
    },
  },
  licenses: { service: 'catalog', columns: label },
  gamemodes: { service: 'catalog', columns: label },
  authorships: {
    service: 'catalog',
    indexed: ['user_id'],
    columns: { content_id: 'integer', user_id: 'uuid' },
  },
  work_gamemodes: {
    service: 'catalog',
    indexed: ['gamemode_id'],
    columns: { content_id: 'integer', gamemode_id: 'integer' },
  },
  dependencies: {
    service: 'catalog',
    indexed: ['dependency_id'],
    columns: { content_id: 'integer', dependency_id: 'integer' },
  },
  users: {
    service: 'auth',
    columns: {
      id: 'uuid',
      number: 'integer',
      username: 'text',
      verified: 'boolean',
      banned: 'boolean',
      role_id: 'integer',
      created_at: 'time',
    },
  },
  roles: { service: 'auth', columns: label },
  teams: {
    service: 'player',
    columns: {
      ...label,
      tag: 'text',
      description: 'text',
      founder_id: 'uuid',
      home_map_id: 'integer',
      ...dates,
    },
  },
  memberships: { service: 'player', columns: { team_id: 'integer', user_id: 'uuid' } },
  profiles: {
    service: 'player',
    columns: { user_id: 'uuid', model_id: 'integer', avatar_id: 'uuid' },
  },
  blocked_users: { service: 'player', columns: { user_id: 'uuid' } },
  public_assets: {
    service: 'assets',
    columns: { id: 'uuid', name: 'text', mime: 'text', kilobytes: 'float', url: 'text' },
  },
  games: { service: 'game', columns: { id: 'integer', max_players: 'integer' } },
  servers: {
    service: 'server',
    indexed: ['user_id', 'map_id', 'gamemode_id'],
    columns: {
      ...label,
      game_id: 'integer',
      game: 'text',
      host: 'text',
      port: 'integer',
      online: 'boolean',
      max_players: 'integer',
      user_id: 'uuid',
      map_id: 'integer',
      gamemode_id: 'integer',
      ...dates,
    },
  },
  seats: { service: 'session', columns: { server_id: 'integer', user_id: 'uuid' } },
} as const satisfies Record<string, ViewDefinition>;

export type ViewName = keyof typeof VIEWS;

export type ViewOf<Service extends ServiceName> = {
  [Name in ViewName]: (typeof VIEWS)[Name]['service'] extends Service ? Name : never;
}[ViewName];

export function isIndexed(view: string, column: string): boolean {
  const definition: ViewDefinition | undefined = VIEWS[view as ViewName];
  return definition?.indexed?.includes(column) ?? false;
}

export function columnType(view: string, column: string): ColumnType {
  const columns: ViewDefinition['columns'] = VIEWS[view as ViewName]?.columns ?? {};
  const type = Object.hasOwn(columns, column) ? columns[column] : undefined;
  if (!type) throw new Error(`The view ${view} has no column ${column}.`);
  return type;
}
