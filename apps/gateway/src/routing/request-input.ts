import { DomainError } from '@playfield/contracts';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { notJson } from '../http/failures';

type Fields = Record<string, unknown>;
type Convert = (text: unknown) => unknown;

const IDEMPOTENCY_FIELD = 'idempotency_key';
const NUMBER = /^-?\d+(\.\d+)?$/;

export function takesBody(method: string): boolean {
  return method !== 'GET' && method !== 'DELETE';
}

/**
 * Gathers an operation's input from a request. A URL holds only text, so its values are turned
 * into the types that the contract names; what does not turn is left for the service to refuse.
 */
export function inputReader(
  method: string,
  input: z.ZodObject,
): (request: FastifyRequest) => Fields {
  // Made at the first request, since making every route's would slow the start.
  let read: ((request: FastifyRequest) => Fields) | undefined;
  return (request) => (read ??= makeReader(method, input))(request);
}

function makeReader(method: string, input: z.ZodObject): (request: FastifyRequest) => Fields {
  const { properties = {} } = z.toJSONSchema(input, { io: 'input', unrepresentable: 'any' });
  const converters = new Map(
    Object.entries(properties).map(([field, schema]) => [field, converterFor(schema)]),
  );

  const isRetryable = converters.has(IDEMPOTENCY_FIELD);

  function assignTexts(fields: Fields, texts: Fields): Fields {
    for (const field in texts) {
      const convert = converters.get(field);
      if (convert) fields[field] = convert(texts[field]);
    }
    return fields;
  }

  return (request) => {
    const fields = takesBody(method) ? bodyOf(request) : assignTexts({}, request.query as Fields);
    if (isRetryable)
      fields[IDEMPOTENCY_FIELD] = request.headers['idempotency-key'] ?? fields[IDEMPOTENCY_FIELD];
    return assignTexts(fields, request.params as Fields);
  };
}

function bodyOf(request: FastifyRequest): Fields {
  const { body } = request;
  if (body === undefined) {
    if (request.isMultipart()) throw notJson();
    return {};
  }
  if (typeof body === 'object' && body !== null && !Array.isArray(body)) return body as Fields;
  throw new DomainError('INVALID_INPUT', 'The body must be a JSON object.');
}

function converterFor(schema: unknown): Convert {
  const { type, items } = (schema ?? {}) as z.core.JSONSchema.BaseSchema;
  switch (type) {
    case 'integer':
    case 'number':
      return (text) =>
        typeof text === 'string' && NUMBER.test(text) ? Number(text) : text || undefined;
    case 'boolean':
      return (text) => (text === 'true' || text === 'false' ? text === 'true' : text || undefined);
    case 'array': {
      // Both `ids=a,b` and `ids=a&ids=b`. Only the second form can carry a comma.
      const convertItem = converterFor(items);
      return (text) =>
        (Array.isArray(text) ? text : String(text).split(',')).filter(Boolean).map(convertItem);
    }
    default:
      return (text) => text;
  }
}
