import type { EventTrigger, GameEvent } from '@playfield/contracts';
import type { EntityManager } from 'typeorm';
import type { Definition } from '../definitions/definition';
import { compileFilter } from './filter';

/** An event that has passed a rule's filter. */
export interface Match<Body> {
  readonly rule: Definition<Body>;
  readonly event: GameEvent;
}

/** What one kind of rule does about events. It writes through `tx` alone, so that it happens once. */
export interface Reactor<Body> {
  /** The matches come in the order of their events, and their players are locked. */
  react(tx: EntityManager, gameId: number, matches: Match<Body>[]): Promise<void>;
}

/** Checks a rule's filter, and gives the type of event that it listens to. One that is off has none. */
export function listenedType(
  { event_type, event_filter, active }: EventTrigger,
  filterField: string = 'event_filter',
): string | undefined {
  compileFilter(event_filter, filterField);
  return active ? event_type : undefined;
}

export function playersOf(matches: readonly Match<unknown>[]): string[] {
  return [...new Set(matches.map(({ event }) => event.user_id))];
}
