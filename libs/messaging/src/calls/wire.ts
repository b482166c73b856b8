import type { Caller, ErrorCode, ErrorDetails, ServiceName } from '@playfield/contracts';

/**
 * A NATS message holds a JSON array of frames: all the calls to one service, or all the replies
 * to one client, that came up in one turn of the event loop.
 */
export type CallFrame = [
  id: number,
  operation: string,
  deadline: number,
  input: unknown,
  caller: Caller,
];

export type ReplyFrame =
  [id: number, failure: null, output: unknown] | [id: number, failure: Failure];

export interface Failure {
  readonly code: ErrorCode;
  readonly message: string;
  readonly details?: ErrorDetails;
}

/** Leaves room for headers under NATS's default limit of 1 MiB. */
export const MAX_MESSAGE_BYTES = 1_000_000;

export type Dispatch = (operation: string, input: unknown, caller: Caller) => Promise<unknown>;

/** The services that run in this process. Calls to them skip NATS. */
export type LocalServices = Map<ServiceName, Dispatch>;

export function callSubject(service: ServiceName): string {
  return `playfield.call.${service}`;
}

export function parseFrames<Frame>(data: Uint8Array): Frame[] {
  return JSON.parse(Buffer.from(data.buffer, data.byteOffset, data.length).toString()) as Frame[];
}

/**
 * A batch's reply subject is `<client inbox>.<first id>-<last id>`. NATS reports "no responders"
 * on exactly that subject, which tells the client which calls to fail.
 */
export function batchSubject(inbox: string, firstId: number, lastId: number): string {
  return `${inbox}.${firstId}-${lastId}`;
}

export function idRangeOf(subject: string): [first: number, last: number] {
  const [first, last] = subject.slice(subject.lastIndexOf('.') + 1).split('-');
  return [Number(first), Number(last)];
}

/** Replies go to one subject per client, so that replies to different batches travel together. */
export function repliesSubjectOf(batch: string): string {
  return `${batch.slice(0, batch.lastIndexOf('.'))}.replies`;
}
