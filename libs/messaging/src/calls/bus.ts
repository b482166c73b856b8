import { ClientProxy, type ReadPacket, type WritePacket } from '@nestjs/microservices';
import {
  type Arguments,
  type Caller,
  DomainError,
  type Operation,
  type Output,
  type ServiceName,
} from '@playfield/contracts';
import { createInbox, type Msg, type Subscription } from 'nats';
import type { Broker } from '../broker';
import { Admission } from './admission';
import { Coalescer } from './coalescer';
import {
  batchSubject,
  type CallFrame,
  callSubject,
  idRangeOf,
  type LocalServices,
  parseFrames,
  type ReplyFrame,
} from './wire';

const NO_RESPONDERS = 503;

interface PendingCall {
  readonly resolve: (output: unknown) => void;
  readonly reject: (error: Error) => void;
  readonly timer: NodeJS.Timeout;
  readonly admission: Admission;
  readonly sentAt: number;
  readonly turn: number;
}

/** The calls to one service. Its ids run without gaps, so a range of them names a batch. */
interface Lane {
  readonly service: ServiceName;
  readonly subject: string;
  readonly pending: Map<number, PendingCall>;
  readonly outgoing: Coalescer;
  readonly replies: Subscription;
  lastId: number;
}

/** Calls operations: over NATS, or in memory where the service runs in this process. */
export class Bus extends ClientProxy {
  private readonly admissions = new Map<string, Admission>();
  private readonly lanes = new Map<ServiceName, Lane>();

  constructor(
    private readonly broker: Broker,
    private readonly local: LocalServices = new Map(),
  ) {
    super();
  }

  /**
   * Fails with the handler's `DomainError`, with `UNAVAILABLE` if the call was shed or reached no replica,
   * or with `TIMEOUT`, after which the work may or may not have been done.
   */
  call<Op extends Operation>(op: Op, input: Arguments<Op>, caller: Caller): Promise<Output<Op>> {
    return new Promise<unknown>((resolve, reject) => {
      const lane = this.lanes.get(op.service) ?? this.openLane(op.service);
      const admission = this.admissionOf(op);
      if (admission.isFull) throw overloaded(lane);
      const sentAt = Date.now();
      const id = ++lane.lastId;
      const dispatch = this.local.get(op.service);
      if (dispatch) {
        dispatch(op.name, input, caller).then(
          (output) => take(lane, id)?.resolve(output),
          (error: Error) => take(lane, id)?.reject(error),
        );
      } else {
        this.enqueue(lane, [id, op.name, sentAt + op.deadlineMs, input, caller]);
      }
      const turn = admission.enter();
      const timer = setTimeout(expire, op.deadlineMs, lane, id);
      lane.pending.set(id, { resolve, reject, timer, admission, sentAt, turn });
    }) as Promise<Output<Op>>;
  }

  connect(): Promise<Broker> {
    return Promise.resolve(this.broker);
  }

  close(): void {
    for (const lane of this.lanes.values()) {
      lane.replies.unsubscribe();
      for (const id of lane.pending.keys()) take(lane, id)?.reject(unavailable(lane));
    }
    this.lanes.clear();
  }

  unwrap<T>(): T {
    return this.broker.nats as T;
  }

  /** Serves Nest's `send(operation, { input, caller })`, for code that wants an Observable. */
  protected publish(
    packet: ReadPacket<{ input: Arguments<Operation>; caller: Caller }>,
    callback: (packet: WritePacket) => void,
  ): () => void {
    this.call(packet.pattern as Operation, packet.data.input, packet.data.caller).then(
      (response) => callback({ response, isDisposed: true }),
      (err: unknown) => callback({ err, isDisposed: true }),
    );
    return () => undefined;
  }

  protected dispatchEvent<T>(): Promise<T> {
    return Promise.reject(new Error('Publish events through the Outbox, so that none is lost.'));
  }

  private admissionOf(op: Operation): Admission {
    let admission = this.admissions.get(op.name);
    if (!admission) this.admissions.set(op.name, (admission = new Admission(op)));
    return admission;
  }

  private enqueue(lane: Lane, frame: CallFrame): void {
    if (!this.broker.connected) throw unavailable(lane);
    if (!lane.outgoing.add(lane.subject, frame[0], JSON.stringify(frame))) {
      throw new DomainError('PAYLOAD_TOO_LARGE', 'The request is over 1 MB. Send less at a time.');
    }
  }

  private openLane(service: ServiceName): Lane {
    const { nats } = this.broker;
    const inbox = createInbox();
    const lane: Lane = {
      service,
      subject: callSubject(service),
      pending: new Map(),
      lastId: 0,
      outgoing: new Coalescer((subject, message, firstId, lastId) => {
        try {
          nats.publish(subject, message, { reply: batchSubject(inbox, firstId, lastId) });
        } catch {
          failBatch(lane, firstId, lastId);
        }
      }),
      replies: nats.subscribe(`${inbox}.*`, {
        callback: (error, message) => {
          if (!error) receive(lane, message);
        },
      }),
    };
    this.lanes.set(service, lane);
    return lane;
  }
}

function receive(lane: Lane, message: Msg): void {
  if (message.headers?.code === NO_RESPONDERS) {
    failBatch(lane, ...idRangeOf(message.subject));
    return;
  }
  for (const [id, failure, output] of parseFrames<ReplyFrame>(message.data)) {
    const call = take(lane, id);
    if (failure) call?.reject(new DomainError(failure.code, failure.message, failure.details));
    else call?.resolve(output);
  }
}

function take(lane: Lane, id: number): PendingCall | undefined {
  const call = lane.pending.get(id);
  lane.pending.delete(id);
  clearTimeout(call?.timer);
  call?.admission.leave(call.turn, Date.now() - call.sentAt);
  return call;
}

function failBatch(lane: Lane, firstId: number, lastId: number): void {
  for (let id = firstId; id <= lastId; id++) take(lane, id)?.reject(unavailable(lane));
}

function expire(lane: Lane, id: number): void {
  take(lane, id)?.reject(
    new DomainError('TIMEOUT', `The ${lane.service} service did not answer in time.`),
  );
}

function overloaded({ service }: Lane): DomainError {
  return new DomainError('UNAVAILABLE', `The ${service} service is overloaded. Try again shortly.`);
}

function unavailable({ service }: Lane): DomainError {
  return new DomainError(
    'UNAVAILABLE',
    `The ${service} service is unavailable. Try again shortly.`,
  );
}
