import type { FastifyRequest } from 'fastify';
import { invalidBody, notFound, PortalError, type Violations } from './errors';

type Lengths = readonly [least: number, most: number];
type Rules<Field extends string> = Readonly<Record<Field, Lengths>>;

export const ACCOUNT_RULES = { username: [4, 60], password: [5, 10] } as const;
export const GAME_RULES = { title: [3, 60], description: [0, 200] } as const;

export function bodyOf({ body }: FastifyRequest): Readonly<Record<string, unknown>> {
  return typeof body === 'object' && body !== null ? (body as Record<string, unknown>) : {};
}

/** Reads text fields that must all be there. Each gets at most one violation. */
export function allFields<Field extends string>(
  request: FastifyRequest,
  rules: Rules<Field>,
): Record<Field, string> {
  const body = bodyOf(request);
  const violations: Violations = {};
  for (const [field, lengths] of Object.entries<Lengths>(rules)) {
    const message = violation(body[field], lengths);
    if (message) violations[field] = { message };
  }
  if (Object.keys(violations).length > 0) throw invalidBody(violations);
  return body as Record<Field, string>;
}

/** For a PUT, which changes only the fields that it has. */
export function givenFields<Field extends string>(
  request: FastifyRequest,
  rules: Rules<Field>,
): Partial<Record<Field, string>> {
  const body = bodyOf(request);
  const given = Object.entries<Lengths>(rules).filter(([field]) => (body[field] ?? null) !== null);
  const fields = allFields(request, Object.fromEntries(given));
  return Object.fromEntries(given.map(([field]) => [field, fields[field]])) as Partial<
    Record<Field, string>
  >;
}

function violation(value: unknown, [least, most]: Lengths): string | undefined {
  if (value === undefined || value === null || (value === '' && least > 0)) return 'required';
  if (typeof value !== 'string') return 'must be a string';
  const { length } = [...value];
  if (length < least) return `must be at least ${least} characters long`;
  return length > most ? `must be at most ${most} characters long` : undefined;
}

/** A path's parameter. One that nothing could be called is simply not found. */
export function parameter(request: FastifyRequest, name: string): string {
  const value = (request.params as Record<string, string>)[name] ?? '';
  if (value === '' || value.length > 64) throw notFound();
  return value;
}

/** The page that a query asks for, where a size that is left out is `usual`. */
export function paging(
  request: FastifyRequest,
  usual: number,
  largest: number,
): { page: number; offset: number; limit: number } {
  const page = wholeNumber(request, 'page', 0, 1_000_000) ?? 0;
  const limit = wholeNumber(request, 'size', 1, largest) ?? usual;
  return { page, offset: page * limit, limit };
}

export function choice<Value>(
  request: FastifyRequest,
  name: string,
  choices: Readonly<Record<string, Value>>,
): Value | undefined {
  const text = queryText(request, name);
  if (text === undefined) return undefined;
  if (Object.hasOwn(choices, text)) return choices[text];
  throw invalidQuery(name, `must be one of ${Object.keys(choices).join(', ')}`);
}

function wholeNumber(
  request: FastifyRequest,
  name: string,
  least: number,
  most: number,
): number | undefined {
  const text = queryText(request, name);
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw invalidQuery(name, `must be a whole number from ${least} to ${most}`);
}

function queryText({ query }: FastifyRequest, name: string): string | undefined {
  return [(query as Record<string, string | string[] | undefined>)[name]].flat()[0] || undefined;
}

function invalidQuery(name: string, message: string): PortalError {
  return new PortalError('INVALID_INPUT', {
    status: 'invalid',
    message: 'Request query is not valid.',
    violations: { [name]: { message } },
  });
}
