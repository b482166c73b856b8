import { login, logout, registerByName } from '@playfield/contracts';
import { open, user } from '../access/access';
import type { Route } from '../routing/route';
import { deviceOf } from '../v1/sign-in-route';
import { ifNameTaken, instead } from './errors';
import { ACCOUNT_RULES, allFields, bodyOf } from './fields';

/** Accounts that were made elsewhere have longer passwords than sign-up allows here. */
const SIGN_IN_RULES = { username: [1, 255], password: [1, 1024] } as const;

const ifWrong = instead('UNAUTHORIZED', 'UNAUTHORIZED', {
  status: 'invalid',
  message: 'Wrong username or password',
});

export const accountRoutes: Route[] = [
  {
    method: 'POST',
    path: '/api/v1/auth/signup',
    allow: open,
    status: 201,
    handle: async ({ request, bus, caller }) => {
      const { username, password } = allFields(request, ACCOUNT_RULES);
      const invite_code = bodyOf(request)['invite_code'] as string | undefined;
      const account = { username, password, invite_code, device: deviceOf(request) };
      const { access_token } = await bus.call(registerByName, account, caller).catch(ifNameTaken);
      return { status: 'success', token: access_token };
    },
  },
  {
    method: 'POST',
    path: '/api/v1/auth/signin',
    allow: open,
    handle: async ({ request, bus, caller }) => {
      const { username, password } = allFields(request, SIGN_IN_RULES);
      const code = bodyOf(request)['code'] as string | undefined;
      const given = { login: username, password, code, device: deviceOf(request) };
      const { access_token } = await bus
        .call(login, { ...given, long_lived: true }, caller)
        .catch(ifWrong);
      return { status: 'success', token: access_token };
    },
  },
  {
    method: 'POST',
    path: '/api/v1/auth/signout',
    allow: user,
    handle: async ({ bus, caller }) => {
      await bus.call(logout, {}, caller);
      return { status: 'success' };
    },
  },
];
