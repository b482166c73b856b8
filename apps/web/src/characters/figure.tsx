import type { ReactNode } from 'react';
import { useApi } from '../api/use-api';
import { paletteOf } from '../covers/mosaic';
import { type Content, iconOf } from '../store/content-types';
import type { Looks } from './looks';

/** The square in which each type of item is drawn: left, top, size. */
const SLOTS: Partial<Record<Content['type'], readonly [number, number, number]>> = {
  back: [10, 62, 180],
  front: [68, 126, 64],
  accessory: [56, 51, 88],
  hat: [50, -8, 100],
  tool: [112, 98, 92],
};

interface Props {
  readonly name: string;
  readonly looks: Looks;
  readonly worn: readonly number[];
}

/** A sketch of a character. Each game draws it in its own way. */
export function Figure({ name, looks: { skin, hair, shirt, trousers }, worn }: Props): ReactNode {
  const items = (behind: boolean): ReactNode =>
    worn.map((id) => <Worn key={id} id={id} behind={behind} />);
  const backdrop = 'radial-gradient(circle at 50% 40%, #d9ceff, #8f72f7)';
  return (
    <svg
      viewBox="-40 -18 280 280"
      role="img"
      aria-label={name}
      style={{ display: 'block', background: backdrop, borderRadius: 16 }}
    >
      <ellipse cx={100} cy={238} rx={54} ry={9} fill="#21135c" opacity={0.25} />
      {items(true)}
      <g strokeLinecap="round" fill="none">
        <path d="M86 186v40M114 186v40" stroke={trousers} strokeWidth={22} />
        <path d="M78 232h10M112 232h10" stroke="#16131f" strokeWidth={14} />
        <path d="M74 142l-16 34M126 142l16 34" stroke={skin} strokeWidth={16} />
        <path d="M74 140l-7 15M126 140l7 15" stroke={shirt} strokeWidth={20} />
      </g>
      <rect x={71} y={126} width={58} height={66} rx={14} fill={shirt} />
      <rect x={60} y={54} width={80} height={76} rx={32} fill={skin} />
      <path
        d="M58 92C52 62 70 46 100 46s48 16 42 46c-4-10-8-15-14-19-14 7-36 8-56 3-6 3-11 9-14 16z"
        fill={hair}
      />
      <path d="M85 93v4M115 93v4" stroke="#16131f" strokeWidth={8} strokeLinecap="round" />
      <path
        d="M91 111q9 8 18 0"
        stroke="#16131f"
        strokeWidth={3.5}
        strokeLinecap="round"
        fill="none"
      />
      {items(false)}
    </svg>
  );
}

function Worn({ id, behind }: { id: number; behind: boolean }): ReactNode {
  const item = useApi('catalog.getContent', { id }).data;
  const slot = item && SLOTS[item.type];
  if (!item || !slot || behind !== (item.type === 'back')) return null;
  const [x, y, size] = slot;
  if (item.thumbnail_path)
    return <image href={item.thumbnail_path} x={x} y={y} width={size} height={size} />;
  const sign = { Icon: iconOf(item.type) };
  return (
    <sign.Icon x={x + size * 0.15} y={y + size * 0.15} size={size * 0.7} color={paletteOf(id)[0]} />
  );
}
