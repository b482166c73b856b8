import { z } from 'zod';
import { nothing, serialId, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { account, publicUser } from './accounts';
import { email, HASHING_DEADLINE_MS, loginName, password, shortPassword, username } from './fields';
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

export const lookUpUser = operation('auth.lookUpUser', {
  summary: 'Find what anyone may know of a user, by their name or else their number',
  input: z.object({ username: loginName.optional(), number: serialId.optional() }),
  output: publicUser.extend({ created_at: timestamp }),
  errors: ['NOT_FOUND'],
});

export const MAX_USER_SUMMARIES = 2_000;

export const listUserSummaries = operation('auth.listUserSummaries', {
  summary: 'List either the admins or everyone else in brief, the oldest first',
  input: z.object({
    admins: z.boolean(),
    offset: z.int().min(0),
    limit: z.int().min(1).max(MAX_USER_SUMMARIES),
  }),
  output: z.object({
    items: z.array(
      account.pick({ number: true, username: true, created_at: true, updated_at: true }).extend({
        login_at: timestamp.nullable().describe('Null if they never signed in'),
        banned: z.boolean(),
      }),
    ),
    total: z.int(),
  }),
});

export const MAX_USERS_DESCRIBED = 1_000;

export const userCard = account
  .pick({
    id: true,
    number: true,
    username: true,
    roles: true,
    activated: true,
    created_at: true,
    updated_at: true,
  })
  .extend({ email: z.string().nullable().describe('Shown to that user and to staff') })
  .meta({ id: 'UserCard' });
export type UserCard = z.output<typeof userCard>;

export const describeUsers = operation('auth.describeUsers', {
  summary: 'Describe those of these users whose name, or address where it is shown, holds a text',
  input: z.object({
    ids: z.array(userId).max(MAX_USERS_DESCRIBED),
    search: z.string().max(255).optional(),
  }),
  output: z.object({ items: z.array(userCard) }),
});

export const createUser = operation('auth.createUser', {
  summary: 'Create an account for someone',
  input: z.object({ username, password: shortPassword, email: email.optional() }),
  output: account,
  errors: ['CONFLICT'],
  deadlineMs: HASHING_DEADLINE_MS,
});

export const updateUser = operation('auth.updateUser', {
  summary: "Rename someone's account, or set its password, which ends its sign-ins",
  input: z.object({
    user_id: userId,
    username: username.optional(),
    password: shortPassword.optional(),
  }),
  output: account,
  errors: ['NOT_FOUND', 'CONFLICT'],
  deadlineMs: HASHING_DEADLINE_MS,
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
