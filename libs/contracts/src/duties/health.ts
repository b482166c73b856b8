import { z } from 'zod';
import { nothing } from '../core/fields';
import { duty } from '../core/operation';

export const readiness = z
  .object({
    ready: z.boolean(),
    checks: z.record(z.string(), z.boolean()).describe('Whether each dependency answers'),
  })
  .meta({ id: 'Readiness' });
export type Readiness = z.output<typeof readiness>;

export const checkReadiness = duty('health.check', {
  summary: 'Tell whether the service can serve',
  input: nothing,
  output: readiness,
  deadlineMs: 3_000,
});
