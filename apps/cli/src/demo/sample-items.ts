import type { Input } from '@playfield/sdk';

export interface SampleItem extends Input<'catalog.createContent'> {
  /** SVG shapes in a square of 100, placed so that the portal's figure can wear them. */
  readonly drawing: string;
}

const whole = (price: number): SampleItem['prices'] => [{ currency: 'whole', price }];
const mirrored = (half: string): string =>
  `${half}<g transform="matrix(-1 0 0 1 100 0)">${half}</g>`;

/** In the order of their making, so the store shows the last one first. */
export const SAMPLE_ITEMS: readonly SampleItem[] = [
  {
    name: 'Moon brick',
    type: 'texture',
    description: 'Pale masonry for a lunar base. Use it in anything.',
    tags: ['space', 'stone'],
    open_source: true,
    license: 'CC0',
    drawing: `<rect x="18" y="18" width="64" height="64" rx="6" fill="#e6e3ef"/>
      <path d="M18 34h64M18 50h64M18 66h64M40 18v16M64 18v16M30 34v16M54 34v16M42 50v16M68 50v16M32 66v16M58 66v16" stroke="#8f89a5" stroke-width="2.5"/>`,
  },
  {
    name: 'Twin Peaks Rally',
    type: 'map',
    description: 'Two summits, one river and a hairpin that nobody takes at speed twice.',
    tags: ['racing'],
    drawing: `<path d="M12 26l25-8 26 8 25-8v56l-25 8-26-8-25 8z" fill="#f6f0d5"/><path d="M37 18l26 8v56l-26-8z" fill="#e3d9ae"/>
      <path d="M22 50l9-17 9 17zM50 48l8-14 8 14z" fill="#2f7d3b"/>
      <path d="M20 68c14-16 24 6 38-6s16-14 20-26" fill="none" stroke="#e94f4f" stroke-width="3" stroke-dasharray="4 5" stroke-linecap="round"/>`,
  },
  {
    name: 'Bow tie',
    type: 'front',
    description: 'For the ceremony after the tournament.',
    tags: ['formal'],
    drawing: `${mirrored('<path d="M50 40L18 22q-6 18 0 36z" fill="#ff7a8a"/><circle cx="27" cy="36" r="3" fill="#fff"/><circle cx="33" cy="44" r="2" fill="#fff"/>')}
      <rect x="42" y="31" width="16" height="18" rx="5" fill="#c2255c"/>`,
  },
  {
    name: 'Star wand',
    type: 'tool',
    description: 'Does nothing, beautifully.',
    tags: ['magic'],
    prices: [{ currency: 'denom', price: 40 }],
    drawing: `<path d="M32 86l26-48" stroke="#f5f0ff" stroke-width="6" stroke-linecap="round"/>
      <path d="M62 10l7 15 16 2-12 11 3 16-14-8-14 8 3-16-12-11 16-2z" fill="#ffd75e" stroke="#ffd75e" stroke-width="3" stroke-linejoin="round"/>
      <circle cx="28" cy="26" r="2.5" fill="#fff"/><circle cx="80" cy="66" r="2" fill="#fff"/>`,
  },
  {
    name: 'Top hat',
    type: 'hat',
    description: 'Adds a head of height and a century of manners.',
    tags: ['formal'],
    prices: whole(4.5),
    drawing: `<path d="M26 22q24-8 48 0l-4 48H30z" fill="#332f45"/><path d="M29 54h42l-1 14H30z" fill="#e94f4f"/>
      <rect x="10" y="66" width="80" height="10" rx="5" fill="#4c4761"/><path d="M35 27l2 21" stroke="#8f89a5" stroke-width="3" stroke-linecap="round"/>`,
  },
  {
    name: 'Sunset shades',
    type: 'accessory',
    description: 'It is always golden hour behind these.',
    tags: ['summer'],
    prices: whole(2),
    drawing: mirrored(`<path d="M8 42h42" stroke="#f5f0ff" stroke-width="4" stroke-linecap="round"/>
      <path d="M17 40h29v10a14 14 0 0 1-29 0z" fill="#ff9a52" stroke="#f5f0ff" stroke-width="4" stroke-linejoin="round"/>
      <path d="M24 51l6-6" stroke="#ffe1a8" stroke-width="3" stroke-linecap="round"/>`),
  },
  {
    name: 'Comet blade',
    type: 'tool',
    description: 'Forged from the tail. Still a little warm.',
    tags: ['space'],
    prices: whole(8),
    drawing: `<g transform="rotate(28 50 50)"><path d="M50 2l8 14v50H42V16z" fill="#e6f4ff"/><path d="M50 2l8 14v50h-8z" fill="#62b6ff"/>
      <rect x="46" y="70" width="8" height="20" rx="3" fill="#b5562b"/><rect x="33" y="64" width="34" height="8" rx="4" fill="#ffd75e"/><circle cx="50" cy="91" r="5" fill="#ffd75e"/></g>`,
  },
  {
    name: 'Wizard hat',
    type: 'hat',
    description: 'The stars are sewn on, but do not tell anyone.',
    tags: ['magic'],
    prices: whole(6),
    drawing: `<path d="M24 68L46 14q12-6 26 8-10-2-12 4l16 42z" fill="#ab93ff"/><ellipse cx="50" cy="70" rx="42" ry="9" fill="#7a55f7"/>
      <path d="M48 38l3 6 7 1-5 5 1 7-6-4-6 4 1-7-5-5 7-1z" fill="#ffd75e"/><circle cx="62" cy="56" r="2" fill="#fff"/><circle cx="52" cy="26" r="2" fill="#fff"/>`,
  },
  {
    name: 'Cloud wings',
    type: 'back',
    description: 'Light enough for any game that lets you wear things on your back.',
    tags: ['magic'],
    prices: [
      { currency: 'whole', price: 12 },
      { currency: 'denom', price: 120 },
    ],
    drawing:
      mirrored(`<path d="M47 50C38 32 22 24 6 24c0 8 3 13 8 16-3 5 2 11 8 11-1 6 5 10 11 8 2 6 10 7 14 3z" fill="#fff"/>
      <path d="M16 39q14 3 24 12M24 50q8 0 15 6" fill="none" stroke="#a9d6ff" stroke-width="2" stroke-linecap="round"/>`),
  },
  {
    name: 'Champion’s crown',
    type: 'hat',
    description: 'Only fifty were made, and each has its number.',
    tags: ['limited'],
    prices: whole(25),
    stock: 50,
    drawing: `<path d="M20 70l-6-38 20 16 16-26 16 26 20-16-6 38z" fill="#ffd75e" stroke="#ffd75e" stroke-width="4" stroke-linejoin="round"/>
      <rect x="17" y="64" width="66" height="11" rx="4" fill="#f0a818"/><path d="M50 44l6 8-6 8-6-8z" fill="#e94f4f"/>
      <g fill="#fff"><circle cx="14" cy="30" r="4"/><circle cx="50" cy="20" r="4"/><circle cx="86" cy="30" r="4"/></g>`,
  },
];
