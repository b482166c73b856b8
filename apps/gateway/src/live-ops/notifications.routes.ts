import {
  createNotification,
  deleteNotification,
  fieldError,
  getNotification,
  listLanguages,
  listNotifications,
  macroName,
  type Notification,
  type NotificationDraft,
  replaceNotification,
  serialId,
} from '@playfield/contracts';
import { z } from 'zod';
import type { Exchange, Route } from '../routing/route';
import { apiRoute, bodyOf, byId, deleted } from './api-route';
import { list, listing } from './lists';
import { gameOf } from './look-ups';

const ALL = '/games/{id}/notifications';
const ONE = `${ALL}/{notification_id}`;
const address = byId.extend({ notification_id: serialId });

const native = createNotification.input.shape;
const body = z.object({
  name: native.name,
  descriptions: z.array(z.object({ language_id: serialId, description: z.string() })),
  variables: z.array(z.object({ key: macroName })).default([]),
  entries: z.array(
    native.entries.element.omit({ values: true }).extend({
      variables: z.array(z.object({ key: macroName, value: z.string() })).nullish(),
    }),
  ),
});

export const notificationRoutes: Route[] = [
  apiRoute('GET', ALL, {
    address: byId.extend(listing.shape),
    handle: async ({ id, cursor }, exchange) => {
      const game = await gameOf(exchange, id, 'notification');
      return list(
        exchange,
        cursor,
        (page) => exchange.bus.call(listNotifications, { ...page, game }, exchange.caller),
        (notifications) => notifications.map(asNotification),
      );
    },
  }),
  apiRoute('GET', ONE, {
    address,
    handle: async ({ id, notification_id }, exchange) => {
      const which = { game: await gameOf(exchange, id, 'notification'), id: notification_id };
      return asNotification(await exchange.bus.call(getNotification, which, exchange.caller));
    },
  }),
  apiRoute('POST', ALL, {
    status: 201,
    address: byId,
    handle: async ({ id }, exchange) => {
      const draft = {
        game: await gameOf(exchange, id, 'notification'),
        ...(await draftOf(exchange)),
      };
      return asNotification(await exchange.bus.call(createNotification, draft, exchange.caller));
    },
  }),
  apiRoute('PUT', ONE, {
    address,
    handle: async ({ id, notification_id }, exchange) => {
      const which = { game: await gameOf(exchange, id, 'notification'), id: notification_id };
      const draft = { ...which, ...(await draftOf(exchange)) };
      return asNotification(await exchange.bus.call(replaceNotification, draft, exchange.caller));
    },
  }),
  apiRoute('DELETE', ONE, {
    address,
    handle: async ({ id, notification_id }, exchange) => {
      const which = { game: await gameOf(exchange, id, 'notification'), id: notification_id };
      return deleted('notification', exchange.bus.call(deleteNotification, which, exchange.caller));
    },
  }),
];

async function draftOf(exchange: Exchange): Promise<NotificationDraft> {
  const { name, descriptions, variables, entries } = bodyOf(exchange, body);
  const { items: languages } = await exchange.bus.call(listLanguages, {}, exchange.caller);
  return {
    name,
    descriptions: descriptions.map(({ language_id, description }, place) => {
      const language = languages.find(({ id }) => id === language_id)?.code;
      if (language) return { language, description };
      throw fieldError(
        'INVALID_INPUT',
        `descriptions.${place}.language_id`,
        `There is no language ${language_id}.`,
      );
    }),
    variables: variables.map(({ key }) => key),
    entries: entries.map(({ variables: given, ...entry }, place) => {
      const values = Object.fromEntries((given ?? []).map(({ key, value }) => [key, value]));
      if (Object.keys(values).length === (given?.length ?? 0)) return { ...entry, values };
      const field = `entries.${place}.variables`;
      throw fieldError('INVALID_INPUT', field, `${field} has a key twice.`);
    }),
  };
}

function asNotification(notification: Notification): object {
  const { descriptions, variables, entries } = notification;
  return {
    ...notification,
    descriptions: descriptions.map(({ language_id, description }) => ({
      language_id,
      description,
    })),
    variables: variables.map((key) => ({ key })),
    entries: entries.map(({ values, ...entry }) => ({
      ...entry,
      variables: variables.map((key) => ({ key, value: values[key] })),
    })),
  };
}
