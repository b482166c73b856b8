import type { z } from 'zod';
import type { ErrorCode } from './errors';
import type { ServiceName } from './services';

const DEFAULT_DEADLINE_MS = 5_000;

interface Definition<I extends z.ZodObject, O extends z.ZodType> {
  readonly summary: string;
  readonly input: I;
  readonly output: O;
  /** What this operation fails with, beyond the errors that any call can give. */
  readonly errors?: readonly ErrorCode[];
  readonly deadlineMs?: number;
}

/** An operation that every service serves, each for its own data. */
export interface Duty<
  I extends z.ZodObject = z.ZodObject,
  O extends z.ZodType = z.ZodType,
> extends Required<Definition<I, O>> {
  readonly name: string;
}

export interface Operation<
  I extends z.ZodObject = z.ZodObject,
  O extends z.ZodType = z.ZodType,
> extends Duty<I, O> {
  readonly service: ServiceName;
}

/** What a caller passes. */
export type Arguments<Op extends Duty> = z.input<Op['input']>;
/** What the handler receives: checked, trimmed and with its defaults filled in. */
export type Input<Op extends Duty> = z.output<Op['input']>;
export type Output<Op extends Duty> = z.output<Op['output']>;

export function duty<I extends z.ZodObject, O extends z.ZodType>(
  name: `${string}.${string}`,
  definition: Definition<I, O>,
): Duty<I, O> {
  return { errors: [], deadlineMs: DEFAULT_DEADLINE_MS, ...definition, name };
}

/** Addresses a duty to one service. */
export function dutyOf<I extends z.ZodObject, O extends z.ZodType>(
  service: ServiceName,
  shared: Duty<I, O>,
): Operation<I, O> {
  return { ...shared, service };
}

/** Declares a request and its reply. The name starts with the service that answers. */
export function operation<I extends z.ZodObject, O extends z.ZodType>(
  name: `${ServiceName}.${string}`,
  definition: Definition<I, O>,
): Operation<I, O> {
  return dutyOf(name.slice(0, name.indexOf('.')) as ServiceName, duty(name, definition));
}
