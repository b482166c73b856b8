import { z } from 'zod';
import { boardName } from '../leaderboard/boards';
import { score } from '../leaderboard/scores';
import { definitionOperations, stored, titled } from './definitions';
import { attributePath, eventTrigger } from './game-events';

const fields = titled.extend({
  ...eventTrigger.shape,
  board: boardName,
  score_field: attributePath.nullable().default(null),
  points: score.default(1).describe('The score, or with a `score_field` its multiplier'),
});
export type ScoringRuleFields = z.output<typeof fields>;

export const scoringRuleOperations = definitionOperations({
  name: 'ScoringRule',
  noun: 'a scoring rule',
  fields,
  view: fields.extend(stored.shape).meta({ id: 'ScoringRule' }),
});
