import { checkReadiness, DomainError, dutyOf } from '@playfield/contracts';
import { open } from '../access/access';
import type { Route } from '../routing/route';

const AVERAGING_SECONDS = 15 * 60;

/** Errors a second, as an exponentially weighted moving average. */
class ErrorRate {
  private rate = 0;
  private updatedAt = performance.now();

  count(): void {
    this.rate = this.read() + 1 / AVERAGING_SECONDS;
    this.updatedAt = performance.now();
  }

  read(): number {
    return this.rate * Math.exp((this.updatedAt - performance.now()) / 1000 / AVERAGING_SECONDS);
  }
}

export const errorRate = new ErrorRate();

export const statusRoutes: Route[] = [
  {
    method: 'GET',
    path: '/healthcheck',
    allow: open,
    handle: async ({ bus, caller }) => {
      const { checks } = await bus
        .call(dutyOf('leaderboard', checkReadiness), {}, caller)
        .catch(({ message }: Error) => Promise.reject(new DomainError('INTERNAL_ERROR', message)));
      if (checks['redis']) return 'WORKING';
      throw new DomainError('INTERNAL_ERROR', 'Redis cannot be reached.');
    },
  },
  {
    method: 'GET',
    path: '/status',
    allow: open,
    handle: () => ({ app: { errorRate: errorRate.read() } }),
  },
];
