import { ERROR_STATUS } from '@playfield/contracts';
import type { Api } from '../routing/api';
import { withOtherMethodsRefused } from './other-methods';
import { readRoutes } from './reads.routes';
import { errorRate, statusRoutes } from './status.routes';
import { writeRoutes } from './writes.routes';

/** Podium's HTTP API. The game is the one whose API key is the basic-auth password. */
export const podiumApi: Api = {
  routes: [...statusRoutes, ...withOtherMethodsRefused([...writeRoutes, ...readRoutes])],
  takesAnyBodyAsJson: true,
  renderError: ({ code, message }) => {
    const status = ERROR_STATUS[code];
    if (status >= 500) errorRate.count();
    return {
      status,
      body: { success: false, reason: message },
      // Some clients send their password only when they are asked for it.
      headers: status === 401 ? { 'www-authenticate': 'Basic realm="Playfield"' } : undefined,
    };
  },
};
