import { DomainError, ERROR_STATUS, validate } from '@playfield/contracts';
import type { View } from '@playfield/pages';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { sendPage, wantsJson } from '../pages/pages';
import type { Exchange } from '../routing/route';
import { frameFor } from './views';

/** The most that a metadata listing holds, since it has no pages. */
export const MAX_LISTED = 20_000;

const flag = z
  .string()
  .optional()
  .transform((text) => text !== undefined && text !== '0');

const dialectQuery = z.object({
  id: z.string().optional(),
  by: z.string().optional(),
  cursor: z.string().optional(),
  error: z.string().optional(),
  form: z.enum(['add', 'delete']).optional(),
  mine: flag,
  metadata: flag,
  json: flag,
  zip: flag,
  svg: flag,
});
export type Query = z.output<typeof dialectQuery>;

export function queryOf({ request }: Exchange): Query {
  return validate(dialectQuery, request.query);
}

export function show({ reply, caller }: Exchange, view: View): FastifyReply {
  return sendPage(reply, frameFor(caller), view);
}

export function nonEmpty<Item>(items: Item[], what: string): Item[] {
  if (items.length > 0) return items;
  throw new DomainError('NOT_FOUND', `No ${what} were found.`);
}

/**
 * Answers a form with 303: to where `work` says, or back to the form with what was wrong. A client
 * that asks for JSON gets the refusal's own status instead.
 */
export async function submit(
  { request, reply }: Exchange,
  formAt: (error: string) => string,
  work: () => Promise<string>,
): Promise<FastifyReply> {
  const next = await work().catch((error: unknown) => {
    if (!(error instanceof DomainError) || ERROR_STATUS[error.code] >= 500 || wantsJson(request))
      throw error;
    return formAt(error.message.slice(0, 500));
  });
  return reply.redirect(next, 303);
}
