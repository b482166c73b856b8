import {
  checkInvite,
  createInvite,
  deleteInvite,
  fieldError,
  hasCode,
  type Invite,
  listInvites,
  nothing,
} from '@playfield/contracts';
import { open, privilege } from '../access/access';
import type { Exchange, Route } from '../routing/route';
import { apiRoute, bodyOf, deleted } from './api-route';
import { list, listing } from './lists';
import { usersById } from './users';

const allow = privilege('invite');

export const inviteRoutes: Route[] = [
  apiRoute('GET', '/invites/validate/{code}', {
    allow: open,
    address: checkInvite.input,
    handle: async ({ code }, { bus, caller }) => ({
      valid: true,
      code,
      ...(await bus.call(checkInvite, { code }, caller)),
    }),
  }),
  apiRoute('POST', '/invites', {
    allow,
    status: 201,
    address: nothing,
    handle: async (_, exchange) => {
      const invite = await exchange.bus
        .call(createInvite, bodyOf(exchange, createInvite.input), exchange.caller)
        .catch((error: unknown) => {
          throw hasCode(error, 'NOT_FOUND')
            ? fieldError('INVALID_INPUT', 'role', error.message)
            : error;
        });
      return (await asInvites(exchange, [invite]))[0];
    },
  }),
  apiRoute('GET', '/invites', {
    allow,
    address: listing,
    handle: ({ cursor }, exchange) =>
      list(
        exchange,
        cursor,
        (page) => exchange.bus.call(listInvites, page, exchange.caller),
        (invites) => asInvites(exchange, invites),
      ),
  }),
  apiRoute('DELETE', '/invites/{code}', {
    allow,
    address: deleteInvite.input,
    handle: (address, { bus, caller }) =>
      deleted('invite', bus.call(deleteInvite, address, caller)),
  }),
];

async function asInvites(exchange: Exchange, invites: Invite[]): Promise<object[]> {
  const makers = await usersById(
    exchange,
    invites.map(({ created_by }) => created_by),
  );
  return invites.map((invite) => ({
    ...invite,
    created_by: makers.get(invite.created_by)?.number ?? null,
  }));
}
