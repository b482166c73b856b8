import { z } from 'zod';
import { serialId } from '../core/fields';
import { operation } from '../core/operation';

export const maxPlayers = z.int().min(1).max(1024).describe('Seats on each server; 16 by default');

export const gameSettings = z.object({ id: serialId, max_players: maxPlayers });
export type GameSettings = z.output<typeof gameSettings>;

export const createGameSettings = operation('game.createSettings', {
  summary: 'Give a new game its settings',
  input: z.object({ id: serialId, max_players: maxPlayers.default(16) }),
  output: gameSettings,
});

export const getGameSettings = operation('game.getSettings', {
  summary: "Read a game's settings",
  input: z.object({ id: serialId }),
  output: gameSettings,
  errors: ['NOT_FOUND'],
});
