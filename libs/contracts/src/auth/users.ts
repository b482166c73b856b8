import { z } from 'zod';
import { nothing, userId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { account } from './accounts';
import { email, HASHING_DEADLINE_MS, loginName, password, username } from './fields';
import { roleName } from './roles';

export const listUsers = operation('auth.listUsers', {
  summary: 'List accounts, the newest first',
  input: pageRequest.extend({
    search: z.string().max(255).optional().describe('Part of a username or address'),
    role: roleName.optional(),
  }),
  output: page(account),
});

export const getUser = operation('auth.getUser', {
  summary: "Read someone's account",
  input: z.object({ user_id: userId }),
  output: account,
  errors: ['NOT_FOUND'],
});

export const setUserActivation = operation('auth.setUserActivation', {
  summary: 'Deactivate an account, which its user cannot undo, or activate it',
  input: z.object({ user_id: userId, activated: z.boolean() }),
  output: account,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const eraseUser = operation('auth.eraseUser', {
  summary: "Erase someone's account from every service, for good",
  input: z.object({ user_id: userId }),
  output: nothing,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

// These have no route: they are for whoever can reach NATS, which is the operator.

const credentials = z.object({ username: z.string(), password: z.string() });
export type Credentials = z.output<typeof credentials>;

export const createFirstAdmin = operation('auth.createFirstAdmin', {
  summary: 'Create the account `admin` with a generated password, unless there is an administrator',
  input: nothing,
  output: credentials.nullable(),
  deadlineMs: HASHING_DEADLINE_MS,
});

export const createAdmin = operation('auth.createAdmin', {
  summary: 'Create an administrator, with a generated password unless one is given',
  input: z.object({ username, email: email.optional(), password: password.optional() }),
  output: credentials,
  errors: ['CONFLICT'],
  deadlineMs: HASHING_DEADLINE_MS,
});

export const recoverAccount = operation('auth.recoverAccount', {
  summary: "Replace an account's password, end its sign-ins and activate it",
  input: z.object({
    login: loginName,
    password: password.optional(),
    remove_second_factor: z.boolean().default(false),
  }),
  output: credentials.extend({ second_factor: z.boolean() }),
  errors: ['NOT_FOUND', 'CONFLICT'],
  deadlineMs: HASHING_DEADLINE_MS,
});
