import type { Privilege } from '../auth/privileges';
import type { KeyScope } from '../auth/scopes';
import type { GameRef } from './fields';

export interface AnonymousIdentity {
  readonly kind: 'anonymous';
}

export interface UserIdentity {
  readonly kind: 'user';
  readonly userId: string;
  readonly signInId: number;
  readonly username: string;
  /** Those that the user may use now: the gateway takes out any that are banned. */
  readonly privileges: readonly string[];
}

/** One player of one game, who holds a player token. */
export interface PlayerIdentity {
  readonly kind: 'player';
  /** A platform user's UUID, or the id that the game's own back end uses. */
  readonly playerId: string;
  readonly game: GameRef;
}

/** A game's own back end, which holds one of the game's API keys. */
export interface BackendIdentity {
  readonly kind: 'backend';
  readonly keyId: number;
  readonly game: GameRef;
  /** Absent for a key that has every scope. */
  readonly scopes?: readonly KeyScope[];
}

export interface ServerIdentity {
  readonly kind: 'server';
  readonly serverId: number;
  readonly game: GameRef;
  /** One of the authors' own or a provisioned one, and not in quarantine. */
  readonly trusted: boolean;
  /** Whether what it is trusted with holds only for the players who have joined it. */
  readonly ownPlayersOnly: boolean;
}

/** The platform itself: timed work, an event handler or the operator's command line. */
export interface SystemIdentity {
  readonly kind: 'system';
}

export type Identity =
  | AnonymousIdentity
  | UserIdentity
  | PlayerIdentity
  | BackendIdentity
  | ServerIdentity
  | SystemIdentity;

/** Where a piece of work began. It follows that work through every call, event and log line. */
export interface Origin {
  readonly requestId: string;
  readonly ip?: string;
  /** W3C trace context. */
  readonly traceparent?: string;
}

export type Caller = Identity & Origin;
export type UserCaller = UserIdentity & Origin;
export type BackendCaller = BackendIdentity & Origin;
export type ServerCaller = ServerIdentity & Origin;

/** The platform as a caller: on behalf of `origin`, or at the start of new work. */
export function systemCaller(origin?: Origin): Caller {
  return {
    kind: 'system',
    requestId: origin?.requestId ?? crypto.randomUUID(),
    traceparent: origin?.traceparent,
  };
}

/** A user without their privileges, for asking what someone other than the caller may do. */
export function plainUser(userId: string, { requestId, traceparent }: Origin): UserCaller {
  return {
    kind: 'user',
    userId,
    signInId: 0,
    username: '',
    privileges: [],
    requestId,
    traceparent,
  };
}

export function holds(caller: Identity, privilege: Privilege): boolean {
  return caller.kind === 'user' && caller.privileges.includes(privilege);
}

export function hasScope(caller: Identity, scope: KeyScope): boolean {
  return caller.kind === 'backend' && (caller.scopes?.includes(scope) ?? true);
}
