import {
  email,
  getMe,
  login,
  loginName,
  nothing,
  registerByName,
  shortPassword,
  type SignIn,
} from '@playfield/contracts';
import { open } from '../access/access';
import type { Route } from '../routing/route';
import { deviceOf } from '../v1/sign-in-route';
import { apiRoute, bodyOf } from './api-route';
import { asUser } from './users';

const credentials = login.input.pick({ password: true, code: true }).extend({ email: loginName });
const registration = registerByName.input
  .pick({ username: true, invite_code: true })
  .extend({ email, password: shortPassword.min(6) });

export const accountRoutes: Route[] = [
  apiRoute('POST', '/auth/login', {
    allow: open,
    address: nothing,
    handle: async (_, exchange) => {
      const { request, bus, caller } = exchange;
      const { email, ...proof } = bodyOf(exchange, credentials);
      const given = { ...proof, login: email, device: deviceOf(request), long_lived: true };
      return asSignIn(await bus.call(login, given, caller));
    },
  }),
  apiRoute('POST', '/auth/register', {
    allow: open,
    status: 201,
    address: nothing,
    handle: async (_, exchange) => {
      const { request, bus, caller } = exchange;
      const account = { ...bodyOf(exchange, registration), device: deviceOf(request) };
      return asSignIn(await bus.call(registerByName, account, caller));
    },
  }),
  apiRoute('GET', '/auth/me', {
    address: nothing,
    handle: async (_, { bus, caller }) => asUser(await bus.call(getMe, {}, caller)),
  }),
];

function asSignIn({ access_token, user }: SignIn): object {
  return { token: access_token, user: asUser(user) };
}
