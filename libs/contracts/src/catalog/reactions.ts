import { z } from 'zod';
import { operation } from '../core/operation';
import { content, contentAddress } from './contents';

const reaction = { input: contentAddress, output: content, errors: ['NOT_FOUND'] as const };

export const addFavorite = operation('catalog.addFavorite', {
  summary: 'Add content to your favourites',
  ...reaction,
});
export const removeFavorite = operation('catalog.removeFavorite', {
  summary: 'Take content off your favourites',
  ...reaction,
});
export const removeVote = operation('catalog.removeVote', {
  summary: 'Take your vote back',
  ...reaction,
});
export const castVote = operation('catalog.vote', {
  summary: 'Vote content up or down, in place of any earlier vote',
  ...reaction,
  input: contentAddress.extend({ vote: z.enum(['up', 'down']) }),
});
