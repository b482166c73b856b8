import { DomainError, hasCode, validate } from '@playfield/contracts';
import type { z } from 'zod';

/** Reads a JSON file as editors save it, or fails with the file's name and what is wrong in it. */
export function readJsonFile<Schema extends z.ZodType>(
  name: string,
  bytes: Buffer,
  schema: Schema,
): z.output<Schema> {
  try {
    return validate(schema, JSON.parse(new TextDecoder().decode(bytes)));
  } catch (error) {
    if (!hasCode(error, 'INVALID_INPUT') && !(error instanceof SyntaxError)) throw error;
    throw new DomainError('INVALID_INPUT', `${name}: ${error.message}`);
  }
}
