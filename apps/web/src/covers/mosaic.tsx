import type { ReactNode } from 'react';
import classes from './cover.module.css';

/** Each begins with its darkest colour, on which white text can be read. */
const PALETTES = [
  ['#21135c', '#6236f0', '#ab93ff', '#ffd75e', '#ff7a8a'],
  ['#06323b', '#0b7a75', '#5ed6b5', '#f6f0d5', '#ff9a52'],
  ['#3d0f2e', '#c2255c', '#ff7a6b', '#ffc78a', '#ffeedd'],
  ['#0b1f4d', '#1c5fd6', '#62b6ff', '#e6f4ff', '#ffcc4d'],
  ['#14301c', '#2f7d3b', '#a3d948', '#f4f7d9', '#ffb627'],
  ['#2e1a12', '#c8461b', '#f79332', '#ffe1a8', '#3fa7a0'],
  ['#1d1b3a', '#a432c9', '#ff6ec7', '#56e0f0', '#f5f0ff'],
  ['#1b2430', '#3f5873', '#e94f4f', '#f2e9dc', '#8fb8c9'],
] as const;

/** Paths in a square from -5 to 5. */
const SHAPES = [
  'M-5-5H5A10 10 0 0 1-5 5Z',
  'M-5-5H5A10 10 0 0 1-5 5Z',
  'M-5 0A5 5 0 0 1 5 0ZM-5 5A5 5 0 0 1 5 5Z',
  'M-5-5H5L-5 5Z',
  'M-3.5 0A3.5 3.5 0 1 0 3.5 0A3.5 3.5 0 1 0-3.5 0Z',
  'M-1.2-3.5H1.2V-1.2H3.5V1.2H1.2V3.5H-1.2V1.2H-3.5V-1.2H-1.2Z',
  'M0-5A5 5 0 0 0 5 0A5 5 0 0 0 0 5A5 5 0 0 0-5 0A5 5 0 0 0 0-5Z',
  'M0 0L3-2A3.6 3.6 0 1 0 3 2Z',
  'M0-5H5A10 10 0 0 1-5 5V0A5 5 0 0 0 0-5Z',
];

interface Props {
  readonly seed: string;
  readonly columns: number;
  readonly rows: number;
  readonly palette: number;
}

export function paletteOf(index: number): readonly string[] {
  return PALETTES[index % PALETTES.length] ?? [];
}

/** A pattern that fills its parent, and is always the same for the same seed. */
export function Mosaic({ seed, columns, rows, palette }: Props): ReactNode {
  const colors = paletteOf(palette);
  const pick = randomFrom(seed);
  const tiles = Array.from({ length: columns * rows }, (_, index) => {
    const back = pick(3);
    const front = (back + 1 + pick(colors.length - 1)) % colors.length;
    const [x, y] = [(index % columns) * 10 + 5, Math.floor(index / columns) * 10 + 5];
    return (
      <g key={index} transform={`translate(${x} ${y}) rotate(${pick(4) * 90})`}>
        <path d="M-5-5H5V5H-5Z" fill={colors[back]} shapeRendering="crispEdges" />
        <path d={SHAPES[pick(SHAPES.length)]} fill={colors[front]} />
      </g>
    );
  });
  return (
    <svg
      className={classes.fill}
      viewBox={`0 0 ${columns * 10} ${rows * 10}`}
      preserveAspectRatio="xMidYMid slice"
      aria-hidden
    >
      {tiles}
    </svg>
  );
}

function randomFrom(seed: string): (below: number) => number {
  let state = [...seed].reduce(
    (hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 16777619),
    7,
  );
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}
