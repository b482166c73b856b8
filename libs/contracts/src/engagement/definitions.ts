import { z } from 'zod';
import { line, nothing, timestamp } from '../core/fields';
import { type Operation, operation } from '../core/operation';
import { type Page, page, pageRequest } from '../core/paging';
import { instant } from '../leaderboard/boards';
import { tenant } from './tenant';

export const definitionId = z.string().min(1).max(64);
export const definitionAddress = tenant.extend({ id: definitionId });

/** For what other definitions refer to, so that one set-up script serves every installation. */
export const chosenId = z
  .string()
  .regex(/^[A-Za-z0-9][\w.:-]{0,63}$/, 'must be up to 64 letters, digits, _ . : and -')
  .optional()
  .describe('An id of your own; a UUID by default');

export const moment = instant.refine(
  (time) => time >= '1970' && time < '3000',
  'must be in the years 1970 to 2999',
);

export const titled = z.object({
  name: line(100),
  description: z.string().trim().max(1_000).nullable().default(null),
});

export const period = z.object({
  starts_at: moment.nullable().default(null),
  ends_at: moment.nullable().default(null),
});

export const schedule = period.extend({ active: z.boolean().default(true) });
export type Schedule = z.output<typeof schedule>;

export const stored = z.object({
  id: z.string(),
  tenant_id: z.string(),
  created_at: timestamp,
  updated_at: timestamp,
});
export type Stored = z.output<typeof stored>;

export const fullPage = pageRequest.extend({
  limit: pageRequest.shape.limit.unwrap().default(100),
});

/** What a game's authors can do with each kind of thing that they define. */
export interface DefinitionOperations<View> {
  readonly create: Operation<z.ZodObject, z.ZodType<View>>;
  readonly list: Operation<z.ZodObject, z.ZodType<Page<View>>>;
  readonly get: Operation<typeof definitionAddress, z.ZodType<View>>;
  readonly replace: Operation<z.ZodObject, z.ZodType<View>>;
  readonly remove: Operation<typeof definitionAddress, typeof nothing>;
}

interface Subject<View> {
  /** In the operations' names, such as `CommissionRule`. */
  readonly name: string;
  /** In their summaries, such as `a commission rule`. */
  readonly noun: string;
  readonly fields: z.ZodObject;
  readonly view: z.ZodType<View>;
  /** Fields that the list can be narrowed by. */
  readonly filters?: z.ZodRawShape;
  /** For a kind whose clients know no cursors, and of which a game has a page at most. */
  readonly listedWhole?: boolean;
}

export function definitionOperations<View>(subject: Subject<View>): DefinitionOperations<View> {
  const { name, noun, fields, view: output, filters = {}, listedWhole } = subject;
  const errors = ['NOT_FOUND', 'CONFLICT'] as const;
  return {
    create: operation(`engagement.create${name}`, {
      summary: `Define ${noun}`,
      input: tenant.extend(fields.shape),
      output,
      errors,
    }),
    list: operation(`engagement.list${name}s`, {
      summary: `List a game's ${noun.replace(/^an? /, '')}s, the oldest first`,
      input: (listedWhole ? fullPage : pageRequest).extend({ ...tenant.shape, ...filters }),
      output: page(output),
      errors: ['NOT_FOUND'],
    }),
    get: operation(`engagement.get${name}`, {
      summary: `Read ${noun}`,
      input: definitionAddress,
      output,
      errors: ['NOT_FOUND'],
    }),
    replace: operation(`engagement.replace${name}`, {
      summary: `Replace ${noun}; what players have won stays as it was`,
      input: fields.extend(definitionAddress.shape),
      output,
      errors,
    }),
    remove: operation(`engagement.delete${name}`, {
      summary: `Delete ${noun}`,
      input: definitionAddress,
      output: nothing,
      errors,
    }),
  };
}
