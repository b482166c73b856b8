import { type Caller, hasScope, holds } from '@playfield/contracts';
import type { Parameters } from '@playfield/database';

/** SQL that is true of works: all content but comments and statuses. Indexes match its wording. */
export function isWork(c: string): string {
  return `${c}.type NOT IN ('comment', 'status')`;
}

/**
 * The one rule of who may see what, as SQL conditions on a row of `contents` under the alias
 * given. Lists, search, fetching by id, files and comments all go through it.
 */
export class Viewer {
  /** `placeholder` is SQL for the user's id, where one query asks for several users like the caller. */
  constructor(
    private readonly caller: Caller,
    private readonly parameters: Parameters,
    private placeholder?: string,
  ) {}

  /** SQL for the caller's user id, which is NULL for a caller who is no user. */
  get id(): string {
    if (this.caller.kind !== 'user') return 'NULL::uuid';
    return (this.placeholder ??= `${this.parameters.add(this.caller.userId)}::uuid`);
  }

  /** What the caller may open, given its id. */
  sees(c: string): string {
    return `(${c}.deleted_at IS NULL AND ${this.admits(c)} AND (
      ${c}.root_id IS NULL OR EXISTS (
        SELECT FROM contents root
        WHERE root.id = ${c}.root_id AND root.deleted_at IS NULL AND ${this.admits('root')}
      )
    ))`;
  }

  /** What shows in the caller's lists: that part of `sees` which its author has put on show. */
  finds(c: string): string {
    return `(${c}.deleted_at IS NULL AND ${released(c)} AND NOT ${this.blocked(c)} AND (
      ${c}.privacy = 'public' OR
      ${c}.privacy = 'friends' AND (${this.related(c, 'friends')} OR ${this.edits(c)})
    ))`;
  }

  edits(c: string): string {
    if (this.caller.kind !== 'user') return 'false';
    return `(${c}.user_id = ${this.id} OR EXISTS (
      SELECT FROM co_authors WHERE content_id = ${c}.id AND user_id = ${this.id}
    ))`;
  }

  owns(c: string): string {
    if (this.caller.kind !== 'user') return 'false';
    return `EXISTS (
      SELECT FROM ownerships WHERE content_id = ${c}.id AND user_id = ${this.id}
        AND ended_at IS NULL AND (expires_at IS NULL OR expires_at > now())
    )`;
  }

  /** Of what the caller sees, that whose files they get as well. */
  downloads(c: string): string {
    return `(${c}.open_source OR ${this.owns(c)} OR ${this.isTrusted(c)})`;
  }

  /** Of the games that the caller sees, those whose builds they may run. */
  plays(c: string): string {
    return `(${this.downloads(c)} OR NOT EXISTS (
      SELECT FROM prices WHERE content_id = ${c}.id AND price > 0
    ))`;
  }

  /** Of the revisions of content that the caller sees, those that they see as well. */
  seesRevision(c: string, r: string): string {
    return `(${r}.withdrawn_at IS NULL AND (${r}.released OR ${this.isTrusted(c)}))`;
  }

  /** SQL for the id of the newest of those revisions. */
  newestRevision(c: string): string {
    return `(
      SELECT id FROM revisions newest WHERE content_id = ${c}.id AND ${this.seesRevision(c, 'newest')}
      ORDER BY number DESC LIMIT 1
    )`;
  }

  /** Whether either of the caller and the author has blocked the other. */
  blocked(c: string): string {
    return this.related(c, 'blocked');
  }

  /** An owner keeps what they have, whatever the author later thinks of them or of its privacy. */
  admits(c: string): string {
    return `(${this.isInsider(c)} OR ${released(c)} AND (
      NOT ${this.blocked(c)} AND (
        ${c}.privacy IN ('public', 'unlisted') OR
        ${c}.privacy = 'friends' AND ${this.related(c, 'friends')}
      ) OR ${this.owns(c)} OR ${this.hostsThread(c)}
    ))`;
  }

  /** Those from whom it is never hidden: its authors, moderators, and a game's own credentials. */
  isInsider(c: string): string {
    const { caller } = this;
    if (caller.kind === 'system' || holds(caller, 'moderate')) return 'true';
    return 'game' in caller ? `(${c}.id = ${this.parameters.add(caller.game.id)})` : this.edits(c);
  }

  /** A game's other credentials see the game, but no more of it than its players do. */
  private isTrusted(c: string): string {
    const { caller } = this;
    const trusted =
      !('game' in caller) ||
      hasScope(caller, 'files:read') ||
      (caller.kind === 'server' && caller.trusted);
    return trusted ? this.isInsider(c) : 'false';
  }

  /** Authors must see every comment under their work, or they could not remove a harasser's. */
  private hostsThread(c: string): string {
    if (this.caller.kind !== 'user') return 'false';
    return `${c}.root_id IS NOT NULL AND EXISTS (
      SELECT FROM contents thread WHERE thread.id = ${c}.root_id AND ${this.edits('thread')}
    )`;
  }

  private related(c: string, how: 'friends' | 'blocked'): string {
    if (this.caller.kind !== 'user') return 'false';
    return `(${c}.user_id IN (SELECT other_id FROM relations WHERE user_id = ${this.id} AND ${how}))`;
  }
}

function released(c: string): string {
  return `(${c}.published AND NOT ${c}.restricted AND NOT ${c}.held)`;
}
