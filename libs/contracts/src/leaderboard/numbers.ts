import { z } from 'zod';
import { serialId } from '../core/fields';
import { operation } from '../core/operation';
import { boardName } from './boards';
import { groupKey } from './groups';

// For dialects that name boards and groups by their ids. These check no caller: the operation
// that is then called with the address does.

const boardPlace = z.object({ game_id: serialId, board_id: serialId, board: boardName });

export const locateBoard = operation('leaderboard.locateBoard', {
  summary: 'Tell which game a board is in, and under which key',
  input: z.object({ id: serialId }),
  output: boardPlace,
  errors: ['NOT_FOUND'],
});

export const locateBoardGroup = operation('leaderboard.locateGroup', {
  summary: 'Tell which board a group is of, and under which key',
  input: z.object({ id: serialId }),
  output: boardPlace.extend({ group: groupKey }),
  errors: ['NOT_FOUND'],
});
