import type { z } from 'zod';
import type { ServiceName } from './services';

interface Definition<P extends z.ZodType> {
  readonly summary: string;
  readonly payload: P;
}

interface EventDefinition<P extends z.ZodType> extends Definition<P> {
  /** Several of these may be handled in one transaction, so its handlers must be quick. */
  readonly frequent?: true;
}

export interface DomainEvent<P extends z.ZodType = z.ZodType> extends EventDefinition<P> {
  readonly kind: 'event';
  readonly name: string;
}

export interface Signal<P extends z.ZodType = z.ZodType> extends Definition<P> {
  readonly kind: 'signal';
  readonly name: string;
}

export type Payload<E extends DomainEvent | Signal> = z.output<E['payload']>;

/** Declares a lasting fact. Each service that consumes it handles it once, however late. */
export function event<P extends z.ZodType>(
  name: `${ServiceName}.${string}`,
  definition: EventDefinition<P>,
): DomainEvent<P> {
  return { ...definition, kind: 'event', name };
}

/**
 * Declares a passing notice to every listening replica, such as "drop this from your cache".
 * A replica that is away misses it, so nothing lasting may depend on a signal alone.
 */
export function signal<P extends z.ZodType>(
  name: `${ServiceName}.${string}`,
  definition: Definition<P>,
): Signal<P> {
  return { ...definition, kind: 'signal', name };
}
