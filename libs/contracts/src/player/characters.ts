import { z } from 'zod';
import { contentType } from '../catalog/contents';
import { line, nothing, serialId, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';

export const MAX_CHARACTERS = 100;

const named = z.object({
  property: line(255),
  related_content_id: serialId.nullable().default(null),
});

export const characterProperty = z.discriminatedUnion(
  'value_type',
  [
    named.extend({ value_type: z.literal('string'), value: z.string().max(500) }),
    named.extend({ value_type: z.literal('number'), value: z.number() }),
    named.extend({ value_type: z.literal('integer'), value: z.int() }),
    named.extend({ value_type: z.literal('boolean'), value: z.boolean() }),
    named.extend({
      value_type: z.literal('color'),
      value: z.string().regex(/^#([\da-fA-F]{2}){3,4}$/, 'must be a colour such as #ff8800'),
    }),
  ],
  'must be string, number, integer, boolean or color',
);
export type CharacterProperty = z.output<typeof characterProperty>;

export const character = z
  .object({
    id: serialId,
    user_id: userId,
    name: z.string(),
    content_id: serialId.nullable().describe('The content of type `character` that it is built on'),
    is_default: z.boolean().describe('Whether it plays when Play names no character'),
    properties: z.array(characterProperty),
    worn: z.array(z.object({ content_id: serialId, type: contentType, name: z.string() })),
    created_at: timestamp,
    updated_at: timestamp,
  })
  .meta({ id: 'Character' });
export type Character = z.output<typeof character>;

const editable = z
  .object({
    name: line(100),
    content_id: serialId.nullable(),
    is_default: z.literal(true),
    properties: z
      .array(characterProperty)
      .max(100)
      .refine(
        (all) => new Set(all.map(({ property }) => property)).size === all.length,
        'may name each property once',
      ),
    worn_ids: z
      .array(serialId)
      .max(50)
      .describe('Content that you own, of a type that can be worn'),
  })
  .partial();
export type CharacterChanges = z.output<typeof editable>;

const characterAddress = z.object({ id: serialId });

export const createCharacter = operation('player.createCharacter', {
  summary: 'Create a character; your first is your default one',
  input: editable.extend({ name: line(100) }),
  output: character,
  errors: ['CONFLICT'],
});

export const listCharacters = operation('player.listCharacters', {
  summary: 'List your characters',
  input: pageRequest,
  output: page(character),
});

export const readCharacter = operation('player.readCharacter', {
  summary: 'Read one of your characters',
  input: characterAddress,
  output: character,
  errors: ['NOT_FOUND'],
});

export const updateCharacter = operation('player.updateCharacter', {
  summary: 'Change the given fields of your character; a list replaces the one before',
  input: editable.extend(characterAddress.shape),
  output: character,
  errors: ['NOT_FOUND'],
});

export const deleteCharacter = operation('player.deleteCharacter', {
  summary: 'Delete one of your characters',
  input: characterAddress,
  output: nothing,
  errors: ['NOT_FOUND'],
});

export const chooseCharacter = operation('player.chooseCharacter', {
  summary:
    "Give the id of a user's character: this one if it is theirs, or their default one, made on first use",
  input: z.object({ user_id: userId, character_id: serialId.optional() }),
  output: characterAddress,
  errors: ['NOT_FOUND'],
});

export const getCharacter = operation('player.getCharacter', {
  summary: "Read anyone's character",
  input: characterAddress,
  output: character,
  errors: ['NOT_FOUND'],
});
