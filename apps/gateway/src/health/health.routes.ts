import {
  type Caller,
  checkReadiness,
  dutyOf,
  nothing,
  type Readiness,
  readiness,
  SERVICES,
  validate,
} from '@playfield/contracts';
import type { Bus } from '@playfield/messaging';
import { Health } from '@playfield/service';
import { z } from 'zod';
import { probe } from '../access/access';
import { inputReader } from '../routing/request-input';
import type { Route } from '../routing/route';

const readinessQuery = z.object({
  all: z.boolean().default(false).describe('Ask every service as well'),
});
const readQuery = inputReader('GET', readinessQuery);

export const healthRoutes: Route[] = [
  {
    method: 'GET',
    path: '/healthz',
    allow: probe,
    docs: {
      name: 'health.alive',
      summary: 'Tell that the gateway is running',
      input: nothing,
      output: z.object({ alive: z.literal(true) }),
      errors: [],
    },
    handle: () => ({ alive: true }),
  },
  {
    method: 'GET',
    path: '/readyz',
    allow: probe,
    docs: {
      name: 'health.ready',
      summary: 'Tell whether the gateway can serve; if not, the same body comes with status 503',
      input: readinessQuery,
      output: readiness,
      errors: [],
    },
    handle: async ({ request, reply, bus, caller, get }): Promise<Readiness> => {
      const { all } = validate(readinessQuery, readQuery(request));
      const own = await get(Health).readiness();
      const checks = { ...own.checks, ...(all && (await askServices(bus, caller))) };
      const ready = Object.values(checks).every(Boolean);
      reply.code(ready ? 200 : 503);
      return { ready, checks };
    },
  },
];

async function askServices(bus: Bus, caller: Caller): Promise<Record<string, boolean>> {
  const answers = SERVICES.map(async (service) => {
    const answer = await bus
      .call(dutyOf(service, checkReadiness), {}, caller)
      .catch(() => undefined);
    return [service, answer?.ready ?? false] as const;
  });
  return Object.fromEntries(await Promise.all(answers));
}
