import { z } from 'zod';
import { line, nothing, serialId } from '../core/fields';
import { operation } from '../core/operation';

export const MAX_LANGUAGES = 500;

export const languageCode = z
  .string()
  .trim()
  .toLowerCase()
  .max(35)
  .overwrite((code) => code.replaceAll('_', '-'))
  .regex(/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/, 'must be a language tag, such as de or pt-br');

export const language = z
  .object({ id: serialId, code: z.string(), name: z.string() })
  .meta({ id: 'Language' });
export type Language = z.output<typeof language>;

const fields = z.object({ code: languageCode, name: line(100) });
const address = z.object({ id: serialId });

export const listLanguages = operation('game.listLanguages', {
  summary: 'List the languages that notifications can be written in',
  input: nothing,
  output: z.object({ items: z.array(language) }),
});

export const getLanguage = operation('game.getLanguage', {
  summary: 'Read a language',
  input: address,
  output: language,
  errors: ['NOT_FOUND'],
});

export const createLanguage = operation('game.createLanguage', {
  summary: 'Add a language, for every game',
  input: fields,
  output: language,
  errors: ['CONFLICT'],
});

export const updateLanguage = operation('game.updateLanguage', {
  summary: "Change a language's code or name",
  input: fields.partial().extend(address.shape),
  output: language,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const deleteLanguage = operation('game.deleteLanguage', {
  summary: 'Delete a language that no notification is written in',
  input: address,
  output: nothing,
  errors: ['NOT_FOUND', 'CONFLICT'],
});
