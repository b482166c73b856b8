import { SetMetadata } from '@nestjs/common';
import type { Caller, DomainEvent, Payload } from '@playfield/contracts';
import type { EntityManager } from 'typeorm';

export const CONSUMED_EVENT = 'playfield:consumed-event';
export const CONSUMED_BATCH = 'playfield:consumed-batch';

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

export type BatchHandler<E extends DomainEvent = DomainEvent> = (
  batch: [payload: Payload<E>, delivery: Delivery][],
  tx: EntityManager,
) => Promise<void>;

type BatchDecorator<E extends DomainEvent> = <Method extends BatchHandler<E>>(
  target: object,
  key: string,
  descriptor: TypedPropertyDescriptor<Method>,
) => void;

/** Like `Consumes`, for all the frequent events that share a transaction, to write them at once. */
export function ConsumesBatch<E extends DomainEvent>(event: E): BatchDecorator<E> {
  return SetMetadata(CONSUMED_BATCH, event);
}
