import {
  type Arguments,
  enrolTrackUser,
  gather,
  getRegistrationPolicy,
  listTrackUsers,
  login,
  logout,
  plainUser,
  register,
  registerByName,
  type SignIn,
  validate,
} from '@playfield/contracts';
import { FileForm } from '../files/file-form';
import { pageRoute } from '../pages/pages';
import type { Exchange, Route } from '../routing/route';
import { deviceOf } from '../v1/sign-in-route';
import { loginAt, ROOT, tracksAt, usersAt } from './addresses';
import { LoginCookie } from './login-cookie';
import { MAX_LISTED, nonEmpty, queryOf, show, submit } from './requests';
import { addUserForm, FRAME, loginForm, usersView } from './views';

type Fields = Record<string, unknown>;

export const userRoutes: Route[] = [
  pageRoute('GET', `${ROOT}/users`, FRAME, async (exchange) =>
    read(await exchange.get(LoginCookie).recognise(exchange)),
  ),
  pageRoute('POST', `${ROOT}/users`, FRAME, (exchange) =>
    // The account is held to the rules of `register`, and gets the long token of `registerByName`.
    enter(
      exchange,
      (error) => usersAt({ form: 'add', error }),
      (fields) =>
        exchange.bus.call(registerByName, validate(register.input, fields), exchange.caller),
    ),
  ),
  pageRoute('GET', `${ROOT}/login`, FRAME, async (exchange) =>
    show(await exchange.get(LoginCookie).recognise(exchange), loginForm(queryOf(exchange).error)),
  ),
  pageRoute('POST', `${ROOT}/login`, FRAME, (exchange) =>
    enter(
      exchange,
      (error) => loginAt({ error }),
      (fields) =>
        exchange.bus.call(
          login,
          { ...fields, long_lived: true } as Arguments<typeof login>,
          exchange.caller,
        ),
    ),
  ),
  pageRoute('POST', `${ROOT}/logout`, FRAME, async (exchange) => {
    const { request, reply, bus, get } = exchange;
    get(LoginCookie).checkOwnPage(request);
    const byCookie = request.headers.authorization === undefined;
    const { caller } = byCookie ? await get(LoginCookie).recognise(exchange) : exchange;
    if (caller.kind === 'user') await bus.call(logout, {}, caller);
    get(LoginCookie).clear(exchange);
    return reply.redirect(tracksAt(), 303);
  }),
];

async function read(exchange: Exchange): Promise<unknown> {
  const { bus, caller } = exchange;
  const { id, form, error, metadata, cursor } = queryOf(exchange);
  if (form === 'add') {
    const { invite_only } = await bus.call(getRegistrationPolicy, {}, caller);
    return show(exchange, addUserForm(invite_only, error));
  }
  const page = await gather(
    (next) => bus.call(listTrackUsers, { id, cursor: next, limit: 100 }, caller),
    metadata ? MAX_LISTED : 1,
    cursor,
  );
  if (metadata || id !== undefined) nonEmpty(page.items, 'users');
  return metadata ? page.items.map((user) => ({ id: user.id })) : show(exchange, usersView(page));
}

/** Another site must not sign a visitor in as someone else, either. */
async function enter(
  exchange: Exchange,
  formAt: (error: string) => string,
  signIn: (fields: Fields) => Promise<SignIn>,
): Promise<unknown> {
  const { request, bus, caller, get } = exchange;
  get(LoginCookie).checkOwnPage(request);
  return submit(exchange, formAt, async () => {
    const fields = await FileForm.read(request, 1, async (form) => {
      await form.finish();
      return Object.fromEntries([...form.fields].filter(([, value]) => value !== ''));
    });
    const entered = await signIn({ ...fields, device: deviceOf(request) });
    await bus.call(enrolTrackUser, {}, plainUser(entered.user.id, caller));
    get(LoginCookie).set(exchange, entered);
    return tracksAt({ mine: '1' });
  });
}
