import { hasCode, invalid, validate } from '@playfield/contracts';
import type { z } from 'zod';
import { decodeText } from '../csv/decode-text';

/** Reads a JSON file as editors save it, or fails with the file's name and what is wrong in it. */
export function readJsonFile<Schema extends z.ZodType>(
  name: string,
  bytes: Buffer,
  schema: Schema,
): z.output<Schema> {
  try {
    return validate(schema, parse(decode(bytes)));
  } catch (error) {
    throw hasCode(error, 'INVALID_INPUT') ? invalid(`${name}: ${error.message}`) : error;
  }
}

function decode(bytes: Buffer): string {
  try {
    return decodeText(bytes);
  } catch {
    throw invalid('It is not Unicode text. Save it as UTF-8.');
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /at position (\d+)/.exec(message)?.[1];
    const place = position ? `Line ${text.slice(0, Number(position)).split('\n').length}` : 'It';
    throw invalid(`${place} is not JSON: ${message.replace(/ in JSON at position.*/, '')}.`);
  }
}
