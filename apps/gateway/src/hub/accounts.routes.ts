import {
  type Account,
  DomainError,
  type ErrorCode,
  getMe,
  login,
  register,
  type SignIn,
  validate,
} from '@playfield/contracts';
import { z } from 'zod';
import { open, user } from '../access/access';
import type { Exchange, Route } from '../routing/route';
import { FormError } from './errors';
import { type HubRecord, readRecord } from './reading/records';

const device = 'Community hub';

const credentials = z.object({
  identifier: login.input.shape.login,
  ...login.input.pick({ password: true, code: true }).shape,
});

/** Strapi's ids, by the error's code and, where that matters, the field at fault. */
const REASONS: Readonly<Partial<Record<ErrorCode | `${ErrorCode} ${string}`, string>>> = {
  'INVALID_INPUT identifier': 'email.provide',
  'INVALID_INPUT email': 'email.format',
  'INVALID_INPUT password': 'password.provide',
  'CONFLICT email': 'email.taken',
  'CONFLICT username': 'username.taken',
  INVALID_INPUT: 'invalid',
  UNAUTHORIZED: 'invalid',
  SECOND_FACTOR_REQUIRED: 'code.provide',
  BANNED: 'blocked',
  DEACTIVATED: 'blocked',
  FORBIDDEN: 'register.disabled',
};

export const accountRoutes: Route[] = [
  signInRoute('/hub/auth/local', ({ request, bus, caller }) => {
    const { identifier, ...proof } = validate(credentials, request.body ?? {});
    return bus.call(login, { login: identifier, ...proof, device }, caller);
  }),
  signInRoute('/hub/auth/local/register', ({ request, bus, caller }) =>
    bus.call(register, { device, ...validate(register.input, request.body ?? {}) }, caller),
  ),
  {
    method: 'GET',
    path: '/hub/users/me',
    allow: user,
    handle: async (exchange) =>
      ownRecord(exchange, await exchange.bus.call(getMe, {}, exchange.caller)),
  },
];

function signInRoute(path: string, signIn: (exchange: Exchange) => Promise<SignIn>): Route {
  return {
    method: 'POST',
    path,
    allow: open,
    handle: async (exchange) => {
      try {
        const { access_token, refresh_token, expires_in, user: account } = await signIn(exchange);
        // No token has been shown yet, so this reads as the user but without any privilege.
        const { id: userId, username } = account;
        const identity = { kind: 'user', userId, username, signInId: 0, privileges: [] } as const;
        const caller = { ...exchange.caller, ...identity };
        const record = await ownRecord({ ...exchange, caller }, account);
        return { jwt: access_token, refresh_token, expires_in, user: record };
      } catch (error) {
        throw asFormError(error);
      }
    },
  };
}

/** The one place where an address is given: to its owner. */
async function ownRecord(exchange: Exchange, { number, email }: Account): Promise<HubRecord> {
  return { ...(await readRecord(exchange, 'user', number)), email, provider: 'local' };
}

function asFormError(error: unknown): unknown {
  if (!(error instanceof DomainError)) return error;
  const [issue] = (error.details?.['issues'] ?? []) as { field: string }[];
  const reason = REASONS[`${error.code} ${issue?.field}`] ?? REASONS[error.code];
  return reason ? new FormError(`Auth.form.error.${reason}`, error.message) : error;
}
