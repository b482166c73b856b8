import { z } from 'zod';
import { gameSlug, line, nothing, serialId, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { languageCode, MAX_LANGUAGES } from './languages';

export const NOTIFICATION_LIMITS = {
  perGame: 1_000,
  entries: 2_000,
  variables: 100,
  textLength: 10_000,
  /** With its macros filled in, in any one language. */
  renderedBytes: 800_000,
} as const;

export const BUILT_IN_MACROS = ['time_second', 'image', 'login'] as const;

export const macroName = z
  .string()
  .trim()
  .regex(/^[\p{L}\p{M}\p{N}_.-]{1,64}$/u, 'must be 1 to 64 letters, digits, _ . or -')
  .refine(
    (name) => ![...BUILT_IN_MACROS, '__proto__'].includes(name),
    `is reserved, as are all of ${BUILT_IN_MACROS.join(', ')}`,
  );

const entry = z.object({
  time_second: z.int().min(0).max(2_147_483_647),
  image: line(2_048),
  login: line(255),
});

const draft = z.object({
  name: line(255),
  descriptions: z
    .array(
      z.object({
        language: languageCode,
        description: z
          .string()
          .max(NOTIFICATION_LIMITS.textLength)
          .regex(/\S/, 'must not be empty')
          .describe('With macros such as {{login}}'),
      }),
    )
    .min(1)
    .max(MAX_LANGUAGES),
  variables: z
    .array(macroName)
    .max(NOTIFICATION_LIMITS.variables)
    .default([])
    .describe('The names of its own macros'),
  entries: z
    .array(
      entry.extend({
        values: z
          .record(z.string(), z.string().max(NOTIFICATION_LIMITS.textLength))
          .default({})
          .describe('One for each of `variables`'),
      }),
    )
    .min(1)
    .max(NOTIFICATION_LIMITS.entries),
});
export type NotificationDraft = z.output<typeof draft>;

export const notification = z
  .object({
    id: serialId,
    game_id: serialId,
    name: z.string(),
    descriptions: z.array(
      z.object({ language_id: serialId, language: z.string(), description: z.string() }),
    ),
    variables: z.array(z.string()),
    macros: z.array(z.string()).describe('All that its descriptions may use, in their braces'),
    entries: z.array(entry.extend({ values: z.record(z.string(), z.string()) })),
    created_at: timestamp,
    updated_at: timestamp,
  })
  .meta({ id: 'Notification' });
export type Notification = z.output<typeof notification>;

export const renderedNotification = z
  .object({
    id: serialId,
    name: z.string(),
    language: z.string().describe('The one that was used'),
    entries: z.array(entry.extend({ text: z.string() })),
  })
  .meta({ id: 'RenderedNotification' });
export type RenderedNotification = z.output<typeof renderedNotification>;

const address = z.object({ game: gameSlug, id: serialId });
export type NotificationAddress = z.output<typeof address>;

const ERRORS = ['NOT_FOUND', 'FORBIDDEN'] as const;

export const listNotifications = operation('game.listNotifications', {
  summary: "List a game's notifications, the oldest first",
  input: pageRequest.extend({ game: gameSlug }),
  output: page(notification),
  errors: ERRORS,
});

export const getNotification = operation('game.getNotification', {
  summary: 'Read a notification',
  input: address,
  output: notification,
  errors: ERRORS,
});

export const createNotification = operation('game.createNotification', {
  summary: 'Create a notification; an unknown macro is refused',
  input: draft.extend({ game: gameSlug }),
  output: notification,
  errors: [...ERRORS, 'CONFLICT'],
});

export const replaceNotification = operation('game.replaceNotification', {
  summary: 'Replace a notification',
  input: draft.extend(address.shape),
  output: notification,
  errors: ERRORS,
});

export const deleteNotification = operation('game.deleteNotification', {
  summary: 'Delete a notification',
  input: address,
  output: nothing,
  errors: ERRORS,
});

export const renderNotification = operation('game.renderNotification', {
  summary: "Give the text of each of a notification's entries, in the nearest language that it has",
  input: address.extend({
    language: z
      .string()
      .max(1_000)
      .optional()
      .describe('Such as `pt-BR`, or a list as in `Accept-Language`, which is the default'),
  }),
  output: renderedNotification,
  errors: ERRORS,
});
