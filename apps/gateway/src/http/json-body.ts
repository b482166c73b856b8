import { invalid } from '@playfield/contracts';

export const MAX_JSON_BYTES = 512 * 1024;
export const MAX_JSON_DEPTH = 32;

/** It drops a byte-order mark, which editors on Windows put in front of a saved request. */
const utf8 = new TextDecoder('utf-8', { fatal: true });

/** Parses a request's JSON. An empty body counts as none. */
export function parseJsonBody(body: Buffer): unknown {
  if (body.length === 0) return undefined;
  const value = parse(decode(body));
  checkStorable(value);
  return value;
}

/** Refuses what no service could store or pass on unchanged, wherever in a request it is. */
export function checkStorable(value: unknown, depth: number = 0): void {
  if (typeof value === 'string') {
    if (value.includes('\0')) throw invalid('Text must not hold the NUL character.');
    if (!value.isWellFormed()) throw invalid('Text must not hold half of a surrogate pair.');
  } else if (typeof value === 'number') {
    if (!Number.isFinite(value)) throw invalid('A number is too large.');
  } else if (typeof value === 'object' && value !== null) {
    if (depth >= MAX_JSON_DEPTH) throw invalid(`JSON may nest at most ${MAX_JSON_DEPTH} deep.`);
    if (Array.isArray(value)) {
      for (const item of value) checkStorable(item, depth + 1);
      return;
    }
    for (const key in value) {
      if (key === '__proto__') throw invalid('No field may be named __proto__.');
      checkStorable(key);
      checkStorable((value as Record<string, unknown>)[key], depth + 1);
    }
  }
}

function decode(body: Buffer): string {
  try {
    return utf8.decode(body);
  } catch {
    throw invalid('The body is not UTF-8. Send JSON in UTF-8.');
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message quotes the body, which may hold a password.
    const place = /at position \d+/.exec((error as Error).message)?.[0];
    throw invalid(`The body is not valid JSON${place ? ` ${place}` : ''}.`);
  }
}
