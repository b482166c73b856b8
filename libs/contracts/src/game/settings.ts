import { z } from 'zod';
import { WEARABLE_TYPES } from '../catalog/contents';
import { label } from '../catalog/labels';
import { signal } from '../core/event';
import { gameSlug, line, serialId } from '../core/fields';
import { operation } from '../core/operation';

export const MAX_SEATS = 1_024;

export const maxPlayers = z
  .int()
  .min(1)
  .max(MAX_SEATS)
  .describe('Seats on each server; 16 by default');

/** `properties` and the types of worn item are the features of a character. */
export const supportFlag = z.enum(['character', 'properties', ...WEARABLE_TYPES, 'chat']);
export type SupportFlag = z.output<typeof supportFlag>;

export const gameSupports = z.record(supportFlag, z.boolean()).meta({ id: 'GameSupports' });

const choices = z.object({
  hosted: z.boolean().describe('If true, the platform provisions no servers for it'),
  open_hosting: z.boolean().describe('Whether anyone may host it, and not only its authors'),
  max_players: maxPlayers,
  character_content_ids: z
    .array(serialId)
    .max(200)
    .describe('The character content that it supports; any if this is empty'),
});

export const gameSettings = choices
  .extend({ id: serialId, modes: z.array(label), supports: gameSupports })
  .meta({ id: 'GameSettings' });
export type GameSettings = z.output<typeof gameSettings>;

export const createGameSettings = operation('game.createSettings', {
  summary: 'Give a new game its settings',
  input: z.object({ id: serialId, max_players: maxPlayers.default(16) }),
  output: gameSettings,
});

export const getGameSettings = operation('game.getSettings', {
  summary: "Read any game's settings",
  input: z.object({ id: serialId }),
  output: gameSettings,
  errors: ['NOT_FOUND'],
});

const hosting = gameSettings.pick({
  id: true,
  hosted: true,
  open_hosting: true,
  max_players: true,
});
export type GameHosting = z.output<typeof hosting>;

export const findGameHosting = operation('game.findHosting', {
  summary: 'Read how each of these games may be hosted',
  input: z.object({ ids: z.array(serialId).max(1_000) }),
  output: z.object({ items: z.array(hosting) }),
});

export const readGameSettings = operation('game.readSettings', {
  summary: "Read a game's settings",
  input: z.object({ game: gameSlug }),
  output: gameSettings,
  errors: ['NOT_FOUND'],
});

export const updateGameSettings = operation('game.updateSettings', {
  summary: 'Change the given settings and flags of your game; a list replaces the one before',
  input: choices.partial().extend({
    game: gameSlug,
    modes: z.array(line(100)).max(50).optional().describe('The names of its game modes'),
    supports: z.partialRecord(supportFlag, z.boolean()).optional(),
  }),
  output: gameSettings,
  errors: ['NOT_FOUND'],
});

export const gameSettingsChanged = signal('game.settings_changed', {
  summary: "A game's settings have changed",
  payload: z.object({ game_id: serialId }),
});
