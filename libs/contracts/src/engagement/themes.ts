import { z } from 'zod';
import { jsonObject, nothing } from '../core/fields';
import { operation } from '../core/operation';
import { page } from '../core/paging';
import { chosenId, definitionOperations, stored, titled } from './definitions';

export const themeConfig = jsonObject(8_192);

const themeType = z.enum(['template', 'custom']);
const themeStatus = z.enum(['active', 'archived']);

const themeFields = titled.extend({
  theme_type: themeType.default('custom'),
  status: themeStatus
    .default('active')
    .describe('An archived theme stays on the wheels that have it'),
  config: themeConfig,
});
export type ThemeFields = z.output<typeof themeFields>;

const wheelTheme = themeFields.extend(stored.shape).meta({ id: 'WheelTheme' });
export type WheelTheme = z.output<typeof wheelTheme>;

export const themeOperations = definitionOperations({
  name: 'WheelTheme',
  noun: 'a wheel theme',
  fields: themeFields.extend({ id: chosenId }),
  view: wheelTheme,
  listedWhole: true,
  filters: { theme_type: themeType.optional(), status: themeStatus.optional() },
});

const template = themeFields.extend({ id: z.string() }).meta({ id: 'WheelThemeTemplate' });
export type ThemeTemplate = z.output<typeof template>;

export const listThemeTemplates = operation('engagement.listWheelThemeTemplates', {
  summary: 'List the built-in themes, whose ids any wheel may have as its `theme_id`',
  input: nothing,
  output: page(template),
});
