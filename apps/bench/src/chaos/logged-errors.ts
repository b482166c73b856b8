import { readFileSync } from 'node:fs';
import type { TestPlatform } from '@playfield/testing';

/** The causes of 500s, which the clients are not told and the logs take with them at the end. */
export function loggedErrors({ platform }: TestPlatform): string[] {
  return platform.supervisor.all().flatMap(({ spec, log }) => {
    const found = readFileSync(log.path, 'utf8').matchAll(
      /^\{"level":"error".*?"message":("(?:[^"\\]|\\.)*")/gm,
    );
    return [...found].map(([, message]) => `${spec.name} logged ${message}`);
  });
}
