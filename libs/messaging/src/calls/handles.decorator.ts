import { MessagePattern } from '@nestjs/microservices';
import { PARAM_ARGS_METADATA } from '@nestjs/microservices/constants';
import type { Duty, Input, Output } from '@playfield/contracts';

/** A handler narrows `caller` to the kinds that its routes let through. */
type Handler<Op extends Duty> = (
  input: Input<Op>,
  caller: never,
) => Output<Op> | Promise<Output<Op>>;

type HandlerDecorator<Op extends Duty> = <Method extends Handler<Op>>(
  target: object,
  key: string,
  descriptor: TypedPropertyDescriptor<Method>,
) => void;

/** Makes a controller's method the handler of an operation, and holds it to the contract's types. */
export function Handles<Op extends Duty>(operation: Op): HandlerDecorator<Op> {
  return (target, key, descriptor) => {
    // With no parameter metadata to resolve, Nest hands over the transport's arguments as they are.
    Reflect.defineMetadata(PARAM_ARGS_METADATA, {}, target.constructor, key);
    MessagePattern(operation.name, { operation })(target, key, descriptor);
  };
}
