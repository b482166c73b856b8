import type { ViewName } from '@playfield/contracts';

export type ModelName =
  | 'content'
  | 'comment'
  | 'gamemode'
  | 'license'
  | 'server'
  | 'team'
  | 'user'
  | 'role'
  | 'file'
  | 'avatar';

export interface Relation {
  readonly target: ModelName;
  /** The view whose rows pair a record's key, in `from`, with a related one's, in `to`. */
  readonly view: ViewName;
  readonly from: string;
  readonly to: string;
  /** How many are given unless a limit is named. Absent where there is at most one. */
  readonly many?: number;
  /** Whether the record names them itself, which reaches what is unlisted, as an id does. */
  readonly direct: boolean;
}

export interface Model {
  readonly view: ViewName;
  /** The column by which other views refer to a record. */
  readonly key: string;
  /** Each field's column. */
  readonly fields: Readonly<Record<string, string>> & { readonly id: string };
  /** The fields that `_q` looks in. */
  readonly searched: readonly string[];
  readonly relations: Readonly<Record<string, Relation>>;
}

export const DEFAULT_LIMIT = 100;
/** No list that a client may write back is longer, so such a list is always given whole. */
const WHOLE = 1_024;

type Link = [target: ModelName, view: ViewName, from: string, to: string];

function one(...[target, view, from, to]: Link): Relation {
  return { target, view, from, to, direct: true };
}

/** What the record holds. */
function holds(...link: Link): Relation {
  return { ...one(...link), many: WHOLE };
}

/** What refers to the record. */
function gathers(...link: Link): Relation {
  return { ...one(...link), many: DEFAULT_LIMIT, direct: false };
}

function same(...names: string[]): Model['fields'] {
  return { id: 'id', ...Object.fromEntries(names.map((name) => [name, name])) };
}

const DATES = ['created_at', 'updated_at'];
const named = { key: 'id', fields: same('name'), searched: ['name'], relations: {} };

export const MODELS: Readonly<Record<ModelName, Model>> = {
  content: {
    view: 'works',
    key: 'id',
    fields: {
      ...same(),
      title: 'name',
      ...same('description', 'type', 'rating', 'starred', 'version', ...DATES),
    },
    searched: ['title', 'description'],
    relations: {
      authors: holds('user', 'authorships', 'content_id', 'user_id'),
      package: holds('file', 'files', 'content_id', 'id'),
      license: one('license', 'works', 'id', 'license_id'),
      gamemodes: holds('gamemode', 'work_gamemodes', 'content_id', 'gamemode_id'),
      comments: { ...gathers('comment', 'comments', 'content_id', 'id'), direct: true },
      dependencies: holds('content', 'dependencies', 'content_id', 'dependency_id'),
      dependents: gathers('content', 'dependencies', 'dependency_id', 'content_id'),
      teamHome: one('team', 'teams', 'home_map_id', 'id'),
      servers: gathers('server', 'servers', 'map_id', 'id'),
    },
  },
  comment: {
    view: 'comments',
    key: 'id',
    fields: same('text', ...DATES),
    searched: ['text'],
    relations: {
      content: one('content', 'comments', 'id', 'content_id'),
      author: one('user', 'comments', 'id', 'user_id'),
      parent: one('comment', 'comments', 'id', 'parent_id'),
      children: { ...gathers('comment', 'comments', 'parent_id', 'id'), direct: true },
    },
  },
  gamemode: {
    ...named,
    view: 'gamemodes',
    relations: {
      contents: gathers('content', 'work_gamemodes', 'gamemode_id', 'content_id'),
      servers: gathers('server', 'servers', 'gamemode_id', 'id'),
    },
  },
  license: {
    ...named,
    view: 'licenses',
    relations: { contents: gathers('content', 'works', 'license_id', 'id') },
  },
  server: {
    ...named,
    view: 'servers',
    fields: {
      ...same('name'),
      maxPlayers: 'max_players',
      ...same('game', 'host', 'port', 'online', ...DATES),
    },
    relations: {
      creator: one('user', 'servers', 'id', 'user_id'),
      players: holds('user', 'seats', 'server_id', 'user_id'),
      gamemode: one('gamemode', 'servers', 'id', 'gamemode_id'),
      map: one('content', 'servers', 'id', 'map_id'),
    },
  },
  team: {
    view: 'teams',
    key: 'id',
    fields: same('name', 'tag', 'description', ...DATES),
    searched: ['name', 'tag', 'description'],
    relations: {
      homeMap: one('content', 'teams', 'id', 'home_map_id'),
      founder: one('user', 'teams', 'id', 'founder_id'),
      members: holds('user', 'memberships', 'team_id', 'user_id'),
    },
  },
  user: {
    view: 'users',
    key: 'id',
    fields: {
      id: 'number',
      username: 'username',
      confirmed: 'verified',
      blocked: 'banned',
      created_at: 'created_at',
    },
    searched: ['username'],
    relations: {
      role: one('role', 'users', 'id', 'role_id'),
      teamsFounded: gathers('team', 'teams', 'founder_id', 'id'),
      teams: gathers('team', 'memberships', 'user_id', 'team_id'),
      contents: gathers('content', 'authorships', 'user_id', 'content_id'),
      comments: gathers('comment', 'comments', 'user_id', 'id'),
      serversCreated: gathers('server', 'servers', 'user_id', 'id'),
      serversPlaying: gathers('server', 'seats', 'user_id', 'server_id'),
      avatar: one('avatar', 'profiles', 'user_id', 'avatar_id'),
      model: one('content', 'profiles', 'user_id', 'model_id'),
    },
  },
  role: { ...named, view: 'roles', fields: { ...same('name'), type: 'name' } },
  file: {
    ...named,
    view: 'files',
    fields: { ...same('name', 'ext', 'mime', 'url'), size: 'kilobytes', hash: 'sha256' },
  },
  avatar: {
    ...named,
    view: 'public_assets',
    fields: { ...same('name', 'mime', 'url'), size: 'kilobytes' },
  },
};

/** The models that have routes, each under its plural. The rest are reached by relations alone. */
export const COLLECTIONS = [
  'content',
  'comment',
  'gamemode',
  'license',
  'server',
  'team',
  'user',
] as const satisfies readonly ModelName[];
