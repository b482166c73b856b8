import { z } from 'zod';
import { nothing, serialId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { content, contentAddress } from './contents';
import { dependency, revision, REVISION_LIMITS } from './revisions';

export const CLOSURE_LIMITS = { packages: 1_000, files: 50_000, attempts: 10_000 } as const;

export const closure = z
  .object({
    packages: z
      .array(revision.extend({ name: z.string() }))
      .describe('Each after those that it depends on'),
  })
  .meta({ id: 'Closure' });
export type Closure = z.output<typeof closure>;

export const chooseRevisions = operation('catalog.chooseRevisions', {
  summary: 'Choose one revision of everything that the given content needs',
  input: z.object({
    requires: z.array(dependency).min(1).max(REVISION_LIMITS.dependencies),
    prefer: z
      .array(serialId)
      .max(CLOSURE_LIMITS.packages)
      .default([])
      .describe('The ids of revisions to keep where they still fit, as from a lock file'),
  }),
  output: z.object({ items: z.array(z.object({ revision_id: serialId, name: z.string() })) }),
  errors: ['NOT_FOUND', 'DEPENDENCY_MISSING', 'DEPENDENCY_CONFLICT', 'DEPENDENCY_CYCLE'],
  deadlineMs: 30_000,
});

export const countDownloads = operation('catalog.countDownloads', {
  summary: "Count the caller's download of each content",
  input: z.object({ ids: z.array(serialId).max(CLOSURE_LIMITS.packages) }),
  output: nothing,
});

export const listDependents = operation('catalog.listDependents', {
  summary: 'List the content whose newest revision depends on this',
  input: pageRequest.extend(contentAddress.shape),
  output: page(content),
  errors: ['NOT_FOUND'],
});
