import { readSettings, SETTING_NAMES, variableOf } from './read-settings';
import { settingsSchema } from './settings';

interface SettingDescription {
  readonly variable: string;
  readonly fallback: unknown;
  readonly meaning: string | undefined;
}

/** What the manual's page of settings is generated from. */
export function describeSettings(): SettingDescription[] {
  const defaults = readSettings({});
  return SETTING_NAMES.map((name) => ({
    variable: variableOf(name),
    fallback: defaults[name],
    meaning: settingsSchema.shape[name].description,
  }));
}
