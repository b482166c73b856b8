import type { Board } from '../boards/board.entity';

// Keys hold only ids and window keys, never a user's text. All of a game's keys share a hash tag,
// so that on Redis Cluster one script can write to several boards and to the journal.

/** The keys that a window has, by their endings. */
export const WINDOW_PARTS = ['ranks', 'hidden', 'details', 'deadlines'] as const;

function gamePrefix(gameId: number): string {
  return `playfield:{${gameId}}:`;
}

/**
 * - `state`: a hash of the journal's `sequence`, how far it is `trimmed`, the revision of `bans`
 *   applied, each board's revision, and the layout of each window that is loaded.
 * - `journal`: a stream of the changes that Postgres may not have yet.
 * - `banned`: the players whose entries are hidden.
 */
export function gameKeys(gameId: number): [state: string, journal: string, banned: string] {
  const prefix = gamePrefix(gameId);
  return [`${prefix}state`, `${prefix}journal`, `${prefix}banned`];
}

export function windowId(boardId: number, windowKey: string): string {
  return `${boardId}:${windowKey}`;
}

export function parseWindowId(id: string): [boardId: number, windowKey: string] {
  const colon = id.indexOf(':');
  return [Number(id.slice(0, colon)), id.slice(colon + 1)];
}

export function windowKeys(gameId: number, id: string): string[] {
  return WINDOW_PARTS.map((part) => `${gamePrefix(gameId)}${id}:${part}`);
}

/** The rules that decide how a window is stored. Under others, it has to be loaded again. */
export function layoutOf({ sort_order, ties }: Board): string {
  return `${sort_order}:${ties}`;
}
