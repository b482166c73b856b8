import type { ExceptionFilter } from '@nestjs/common';
import { type CustomTransportStrategy, Server } from '@nestjs/microservices';
import {
  type Caller,
  DomainError,
  type Duty,
  ERROR_STATUS,
  type ErrorCode,
  type ServiceName,
  validate,
} from '@playfield/contracts';
import type { Msg, Subscription } from 'nats';
import type { Logger } from 'pino';
import { z } from 'zod';
import type { Broker } from '../broker';
import type { Tracer } from '../tracer';
import { Coalescer } from './coalescer';
import { explainFailure } from './explain-failure';
import {
  type CallFrame,
  callSubject,
  type Failure,
  type LocalServices,
  parseFrames,
  repliesSubjectOf,
  type ReplyFrame,
} from './wire';

/** Deadlines are wall-clock times, and the caller's clock may differ from ours. */
const CLOCK_SKEW_MS = 2_000;

export interface CallServerOptions {
  readonly service: ServiceName;
  readonly broker: Broker;
  readonly log: Logger;
  readonly local?: LocalServices;
  /** Whether to hold every reply to its contract, which is for tests. */
  readonly checkReplies?: boolean;
  readonly tracer?: Tracer;
  readonly observe?: (operation: string, outcome: string, seconds: number) => void;
}

/** Nest would flatten what a handler throws. This filter lets it reach the `CallServer` whole. */
export const passErrorsOn: ExceptionFilter = {
  catch: (error: Error) => Promise.reject(error),
};

/** Serves a service's operations, sharing the calls with its other replicas. */
export class CallServer extends Server implements CustomTransportStrategy {
  private readonly replies = new Coalescer((subject, message) =>
    this.sendReplies(subject, message),
  );
  private readonly checkers = new Map<Duty, z.ZodType>();
  private subscription?: Subscription;
  private running = 0;
  private onIdle?: () => void;

  constructor(private readonly options: CallServerOptions) {
    super();
  }

  listen(callback: (error?: unknown) => void): void {
    const { service, broker, local } = this.options;
    local?.set(service, (operation, input, caller) => this.dispatch(operation, input, caller));
    this.subscription = broker.nats.subscribe(callSubject(service), {
      queue: service,
      callback: (error, message) => {
        if (!error) this.receive(message);
      },
    });
    broker.nats.flush().then(() => callback(), callback);
  }

  /** Takes no more calls, and answers those that it has taken. */
  async close(): Promise<void> {
    const { service, broker, local } = this.options;
    const { subscription } = this;
    if (!subscription) return;
    this.subscription = undefined;
    local?.delete(service);
    if (broker.connected) await subscription.drain();
    else subscription.unsubscribe();
    if (this.running > 0) await new Promise<void>((resolve) => (this.onIdle = resolve));
    await new Promise(setImmediate);
    this.replies.flush();
  }

  on(): never {
    throw new Error('The call server emits no events. Watch the Broker instead.');
  }

  unwrap<T>(): T {
    return this.options.broker.nats as T;
  }

  private receive(message: Msg): void {
    const { log } = this.options;
    try {
      if (!message.reply) throw new Error('It has no reply subject.');
      const subject = repliesSubjectOf(message.reply);
      const tooLate = Date.now() - CLOCK_SKEW_MS;
      for (const [id, operation, deadline, input, caller] of parseFrames<CallFrame>(message.data)) {
        if (deadline < tooLate) {
          log.warn({ operation, request_id: caller.requestId }, 'Dropped a call past its deadline');
          continue;
        }
        this.dispatch(operation, input, caller).then(
          (output) => this.reply(subject, [id, null, output]),
          (error: DomainError) => this.reply(subject, [id, toFailure(error)]),
        );
      }
    } catch (err) {
      log.error({ err }, 'Dropped a message that is not a batch of calls');
    }
  }

  /** Runs one call. It fails with nothing but a `DomainError`. */
  private async dispatch(name: string, input: unknown, caller: Caller): Promise<unknown> {
    const startedAt = performance.now();
    let outcome: ErrorCode | 'OK' = 'OK';
    const span = this.options.tracer?.start?.('call', name, caller);
    if (span) caller = { ...caller, traceparent: span.traceparent };
    this.running++;
    try {
      const handler = this.messageHandlers.get(name);
      // In a rolling upgrade, a new caller can reach an old replica.
      if (!handler) throw new DomainError('UNAVAILABLE', `${name} is not served here yet.`);
      const operation = handler.extras?.['operation'] as Duty;
      const output: unknown = await handler(validate(this.checkerOf(operation), input), caller);
      if (this.options.checkReplies) operation.output.parse(output);
      return output;
    } catch (error) {
      const { service, log } = this.options;
      const context = { operation: name, request_id: caller.requestId };
      const failure = explainFailure(error, service, log, context);
      outcome = failure.code;
      throw failure;
    } finally {
      this.options.observe?.(name, outcome, (performance.now() - startedAt) / 1000);
      span?.end(outcome, outcome !== 'OK' && ERROR_STATUS[outcome] >= 500);
      if (--this.running === 0) this.onIdle?.();
    }
  }

  /** A compiled schema checks several times faster. It is made when it is first needed. */
  private checkerOf(operation: Duty): z.ZodType {
    let checker = this.checkers.get(operation);
    if (!checker) this.checkers.set(operation, (checker = z.compile(operation.input)));
    return checker;
  }

  private reply(subject: string, frame: ReplyFrame): void {
    const [id] = frame;
    if (this.replies.add(subject, id, JSON.stringify(frame))) return;
    const message = 'The answer is over 1 MB. Ask for less at a time.';
    this.reply(subject, [id, { code: 'PAYLOAD_TOO_LARGE', message }]);
  }

  private sendReplies(subject: string, message: Buffer): void {
    try {
      this.options.broker.nats.publish(subject, message);
    } catch (err) {
      this.options.log.warn({ err }, 'Replies could not be sent');
    }
  }
}

function toFailure({ code, message, details }: DomainError): Failure {
  return { code, message, details };
}
