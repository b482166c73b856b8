import type { Caller, GameRef, Stored } from '@playfield/contracts';
import { type Definition, type KindName, presentDefinition } from './definition';

export interface Author {
  readonly game: GameRef;
  readonly caller: Caller;
}

/** A definition that has been checked, and what must be found without reading its body. */
export interface Draft<Body> {
  readonly body: Body;
  /** The type of event that it reacts to. */
  readonly listensTo?: string;
  /** Unique among its kind in the game. */
  readonly code?: string;
  /** The definitions that must not be deleted while this one stands. */
  readonly uses?: readonly Definition[];
}

/** What sets one kind of definition apart. Storing, listing and access are the same for all. */
export abstract class DefinitionKind<Body, View extends Body & Stored = Body & Stored> {
  abstract readonly name: KindName;

  /** Checks what the contract cannot. */
  abstract prepare(body: Body, author: Author): Draft<Body> | Promise<Draft<Body>>;

  /** A kind whose view holds more than its body overrides this. */
  present(definitions: Definition<Body>[], game: GameRef): View[] | Promise<View[]> {
    return definitions.map((definition) => presentDefinition(definition, game) as View);
  }
}
