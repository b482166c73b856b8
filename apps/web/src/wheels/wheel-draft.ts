import type { Input, Schema } from '@playfield/sdk';
import { mergeTheme, type Theme } from '@playfield/themes';
import { numberOrNull } from '../forms/refusals';
import { fromLocalInput, toLocalInput } from '../layout/dates';
import { valueAt } from './wheel-theme';

type Wheel = Schema<'Wheel'>;

/** The colours that the editor offers, by label. A wheel's other overrides are kept as they are. */
export const COLORS = {
  Rim: ['wheel', 'background_color'],
  Border: ['wheel', 'border_color'],
  Centre: ['wheel', 'center_color'],
  Segments: ['segments', 'default_color'],
  Text: ['segments', 'text_color'],
} as const;

export interface SegmentDraft {
  readonly label: string;
  readonly reward_id: string | null;
  readonly probability: number | string;
  readonly color: string;
  /** Its other overrides, which move with it when a segment before it is removed. */
  readonly look: Theme;
}

/** A wheel as it is typed. Its fields lie where the API's do, so that refusals find them. */
export type WheelDraft = {
  name: string;
  description: string;
  active: boolean;
  colors: Record<string, string>;
  config: {
    segments: SegmentDraft[];
    frequency: { type: Wheel['config']['frequency']['type']; value: number | string };
    theme_id: string | null;
    theme_overrides: Theme;
    starts_at: string;
    ends_at: string;
  };
};

export const BLANK_SEGMENT: SegmentDraft = {
  label: '',
  reward_id: null,
  probability: 1,
  color: '',
  look: {},
};

const text = (value: unknown): string => (typeof value === 'string' ? value : '');

export function toDraft(wheel?: Wheel): WheelDraft {
  const config = wheel?.config;
  const theme_overrides = config?.theme_overrides ?? {};
  const segments = config?.segments.map(({ label, reward_id, probability }, index) => {
    const look = (valueAt(theme_overrides, 'segment_overrides', index) ?? {}) as Theme;
    return { label: label ?? '', reward_id, probability, look, color: text(look['color']) };
  });
  return {
    name: wheel?.name ?? '',
    description: wheel?.description ?? '',
    active: wheel?.active ?? true,
    colors: Object.fromEntries(
      Object.entries(COLORS).map(([label, path]) => [
        label,
        text(valueAt(theme_overrides, ...path)),
      ]),
    ),
    config: {
      segments: segments ?? [BLANK_SEGMENT, BLANK_SEGMENT, BLANK_SEGMENT],
      frequency: {
        type: config?.frequency.type ?? 'daily_limit',
        value: config?.frequency.value ?? 1,
      },
      theme_id: config ? config.theme_id : 'template-midnight',
      theme_overrides,
      starts_at: toLocalInput(config?.starts_at),
      ends_at: toLocalInput(config?.ends_at),
    },
  };
}

export function overridesOf({ colors, config }: WheelDraft): Theme {
  const looks = config.segments
    .map(({ look, color }, index) => [index, mergeTheme(look, { color: color || null })] as const)
    .filter(([, look]) => Object.keys(look).length > 0);
  return Object.entries(COLORS).reduce<Theme>(
    (theme, [label, [part, key]]) =>
      mergeTheme(theme, { [part]: { [key]: colors[label] || null } }),
    { ...config.theme_overrides, segment_overrides: Object.fromEntries(looks) },
  );
}

export function fromDraft(draft: WheelDraft): Input<'engagement.createWheel'> {
  const { name, description, active, config } = draft;
  return {
    name,
    active,
    description: description || null,
    config: {
      segments: config.segments.map(({ label, reward_id, probability }) => ({
        label: label || null,
        reward_id,
        probability: Number(probability),
      })),
      frequency: { type: config.frequency.type, value: numberOrNull(config.frequency.value) },
      theme_id: config.theme_id,
      theme_overrides: overridesOf(draft),
      starts_at: fromLocalInput(config.starts_at),
      ends_at: fromLocalInput(config.ends_at),
    },
  };
}
