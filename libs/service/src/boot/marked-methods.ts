import { type DiscoveryService, MetadataScanner } from '@nestjs/core';

export interface MarkedMethod<Mark, Method> {
  readonly name: string;
  readonly mark: Mark;
  /** The method, bound to its instance. */
  readonly method: Method;
}

/** Finds the methods of a service's controllers and providers that carry a decorator's mark. */
export function markedMethods<Mark, Method>(
  discovery: DiscoveryService,
  key: string,
): MarkedMethod<Mark, Method>[] {
  const scanner = new MetadataScanner();
  const wrappers = [...discovery.getControllers(), ...discovery.getProviders()];
  const instances = new Set(wrappers.map(({ instance }): unknown => instance));
  return [...instances].flatMap((instance) => {
    if (typeof instance !== 'object' || instance === null) return [];
    const prototype = Object.getPrototypeOf(instance) as Record<string, () => unknown> | null;
    return scanner.getAllMethodNames(prototype).flatMap((name) => {
      const method = prototype?.[name];
      const mark = method && (Reflect.getMetadata(key, method) as Mark | undefined);
      if (!method || mark === undefined) return [];
      return {
        name: `${instance.constructor.name}.${name}`,
        mark,
        method: method.bind(instance) as Method,
      };
    });
  });
}
