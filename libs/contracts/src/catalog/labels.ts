import { z } from 'zod';
import { line, serialId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';

export const MAX_LABELS_PER_USER = 200;

/** A licence or a game mode: a name that everyone's content can share. */
export const label = z.object({ id: serialId, name: z.string() }).meta({ id: 'Label' });
export type Label = z.output<typeof label>;

const listing = { input: pageRequest, output: page(label) };
const adding = {
  input: z.object({ name: line(100) }),
  output: label,
  errors: ['CONFLICT'] as const,
};

export const listLicenses = operation('catalog.listLicenses', {
  summary: 'List the licences',
  ...listing,
});
export const addLicense = operation('catalog.addLicense', {
  summary: 'Add a licence, or give the one that has this name',
  ...adding,
});
export const listGamemodes = operation('catalog.listGamemodes', {
  summary: 'List the game modes',
  ...listing,
});
export const addGamemode = operation('catalog.addGamemode', {
  summary: 'Add a game mode, or give the one that has this name',
  ...adding,
});
