import type { components, operations } from './generated/schema';

export type OperationName = keyof operations;

/** A shape that the API names, such as `Schema<'Game'>`. */
export type Schema<Name extends keyof components['schemas']> = components['schemas'][Name];

type Given<Fields> = [NonNullable<Fields>] extends [never] ? unknown : NonNullable<Fields>;

type Body<Operation> = Operation extends { requestBody: { content: infer Content } }
  ? Content[keyof Content]
  : unknown;

/** An operation's path, query and body fields, as one object. */
export type Input<Name extends OperationName> = Given<operations[Name]['parameters']['path']> &
  Given<operations[Name]['parameters']['query']> &
  Body<operations[Name]>;

type Success<Answers> = Answers[Extract<keyof Answers, 200 | 201 | 202 | 204>];

/** An operation that answers with a file gives the `Response`, to stream from. */
export type Output<Name extends OperationName> =
  Success<operations[Name]['responses']> extends { content: { 'application/json': infer Json } }
    ? Json
    : Success<operations[Name]['responses']> extends { content: { '*/*': unknown } }
      ? Response
      : void;

export interface CallOptions {
  readonly signal?: AbortSignal;
  /** Tries again after an outage. On a write without an idempotency key, it may be done twice. */
  readonly retries?: number;
  readonly headers?: Readonly<Record<string, string>>;
}

type Method<Name extends OperationName> =
  object extends Input<Name>
    ? (input?: Input<Name>, options?: CallOptions) => Promise<Output<Name>>
    : (input: Input<Name>, options?: CallOptions) => Promise<Output<Name>>;

type GroupOf<Name> = Name extends `${infer Group}.${string}` ? Group : never;

/** The operation `session.start` is the method `client.session.start`. */
export type Client = {
  readonly [Group in GroupOf<OperationName>]: {
    readonly [
      Name in OperationName as Name extends `${Group}.${infer Verb}` ? Verb : never
    ]: Method<Name>;
  };
};

/** How an operation's input is laid out in a request. */
export interface Endpoint {
  readonly method: string;
  readonly path: string;
  readonly query?: readonly string[];
  readonly body?: 'json' | 'form';
  readonly answer?: 'bytes';
  /** It takes an idempotency key. */
  readonly keyed?: true;
}
