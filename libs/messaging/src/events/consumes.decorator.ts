import { SetMetadata } from '@nestjs/common';
import type { Caller, DomainEvent, Payload } from '@playfield/contracts';
import type { EntityManager } from 'typeorm';

export const CONSUMED_EVENT = 'playfield:consumed-event';

export interface Delivery {
  /** Write through this: it commits together with the record that the event was handled. */
  readonly tx: EntityManager;
  readonly eventId: string;
  readonly occurredAt: Date;
  /** The platform, on behalf of the request that caused the event. */
  readonly caller: Caller;
}

export type EventHandler<E extends DomainEvent = DomainEvent> = (
  payload: Payload<E>,
  delivery: Delivery,
) => void | Promise<void>;

type ConsumerDecorator<E extends DomainEvent> = <Method extends EventHandler<E>>(
  target: object,
  key: string,
  descriptor: TypedPropertyDescriptor<Method>,
) => void;

/** Makes a method handle an event, once for the whole service. Events can arrive out of order. */
export function Consumes<E extends DomainEvent>(event: E): ConsumerDecorator<E> {
  return SetMetadata(CONSUMED_EVENT, event);
}
