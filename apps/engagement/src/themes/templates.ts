import type { ThemeTemplate } from '@playfield/contracts';

type Palette = [background: string, border: string, center: string, segment: string, text: string];

function template(name: string, description: string, palette: Palette): ThemeTemplate {
  const [background_color, border_color, center_color, default_color, text_color] = palette;
  return {
    id: `template-${name.toLowerCase()}`,
    name,
    description,
    theme_type: 'template',
    status: 'active',
    config: {
      wheel: { background_color, border_color, border_width: 3, center_color, center_radius: 40 },
      segments: { default_color, text_color, text_font_size: 16, border_color, border_width: 1 },
    },
  };
}

export const DEFAULT_THEME = template('Classic', 'Ink on white', [
  '#F1F3F5',
  '#343A40',
  '#343A40',
  '#FFFFFF',
  '#212529',
]);

export const TEMPLATES: ThemeTemplate[] = [
  DEFAULT_THEME,
  template('Midnight', 'Deep blue with a violet rim', [
    '#0B1026',
    '#7C6CFF',
    '#FFD43B',
    '#1B2250',
    '#F8F9FA',
  ]),
  template('Carnival', 'Red and gold', ['#C92A2A', '#FFD43B', '#FFF3BF', '#E03131', '#FFFFFF']),
  template('Meadow', 'Soft greens', ['#EBFBEE', '#2B8A3E', '#2B8A3E', '#D3F9D8', '#1B4332']),
];

export function templateOf(id: string | null): ThemeTemplate | undefined {
  return TEMPLATES.find((candidate) => candidate.id === id);
}
