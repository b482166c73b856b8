import type { Theme } from '@playfield/themes';
import type { ReactNode, Ref } from 'react';
import { colorAt, sizeAt } from './wheel-theme';

const RADIUS = 200;
const RIM = 216;
const LIGHTS = 24;

interface Props {
  readonly labels: readonly string[];
  readonly theme: Theme;
  /** The part that turns. The first segment starts under the pointer. */
  readonly disc?: Ref<SVGGElement>;
}

/** A wheel in its theme. Segments are all of one size, whatever their chances. */
export function WheelFace({ labels, theme, disc }: Props): ReactNode {
  const border = colorAt(theme, 'wheel', 'border_color') ?? '#343a40';
  const hub = sizeAt(theme, 120, 'wheel', 'center_radius') ?? 40;
  return (
    <svg
      viewBox="-232 -244 464 476"
      role="img"
      aria-label={`A wheel with ${labels.join(', ')}`}
      style={{ display: 'block', width: '100%' }}
    >
      <g ref={disc} data-disc>
        <circle
          r={RIM}
          fill={colorAt(theme, 'wheel', 'background_color') ?? '#f1f3f5'}
          stroke={border}
          strokeWidth={sizeAt(theme, 24, 'wheel', 'border_width') ?? 3}
        />
        {Array.from({ length: LIGHTS }, (_, index) => (
          <circle
            key={index}
            cx={(RADIUS + RIM) / 2}
            r={3}
            fill={border}
            transform={`rotate(${(360 * index) / LIGHTS})`}
          />
        ))}
        {labels.map((label, index) => (
          <Segment key={index} {...{ label, index, theme, hub }} of={labels.length} />
        ))}
      </g>
      <circle
        r={hub}
        fill={colorAt(theme, 'wheel', 'center_color') ?? '#fff'}
        stroke={border}
        strokeWidth={3}
      />
      <path
        d="M0-184-17-222a19 19 0 1 1 34 0Z"
        fill="var(--gold)"
        stroke="var(--night)"
        strokeWidth={3}
        strokeLinejoin="round"
        transform="translate(0 6)"
      />
    </svg>
  );
}

interface SegmentProps {
  readonly label: string;
  readonly index: number;
  readonly of: number;
  readonly hub: number;
  readonly theme: Theme;
}

function Segment({ label, index, of, hub, theme }: SegmentProps): ReactNode {
  const half = Math.min(Math.PI / of, Math.PI - 1e-4);
  const [x, y] = [RADIUS * Math.cos(half), RADIUS * Math.sin(half)];
  const slice = `M0 0L${x} ${-y}A${RADIUS} ${RADIUS} 0 ${of === 1 ? 1 : 0} 1 ${x} ${y}Z`;
  const own = colorAt(theme, 'segment_overrides', index, 'color');
  const ink =
    colorAt(theme, 'segment_overrides', index, 'text_color') ??
    colorAt(theme, 'segments', 'text_color') ??
    '#212529';
  const size = Math.min(sizeAt(theme, 40, 'segments', 'text_font_size') ?? 16, 900 / of);
  const room = Math.max(Math.floor((RADIUS - hub - 34) / (size * 0.55)), 2);
  const letters = [...label];
  return (
    <g transform={`rotate(${(360 * index) / of - 90})`}>
      <path
        d={slice}
        fill={own ?? colorAt(theme, 'segments', 'default_color') ?? '#fff'}
        stroke={colorAt(theme, 'segments', 'border_color')}
        strokeWidth={sizeAt(theme, 12, 'segments', 'border_width') ?? 1}
      />
      {!own && index % 2 === 1 && <path d={slice} fill={ink} opacity={0.08} />}
      <text
        x={RADIUS - 28}
        fill={ink}
        fontSize={size}
        fontWeight={600}
        textAnchor="end"
        dominantBaseline="central"
      >
        {letters.length > room ? `${letters.slice(0, room - 1).join('')}…` : label}
      </text>
    </g>
  );
}

export function labelOf({
  label,
  reward_id,
}: {
  label: string | null;
  reward_id: string | null;
}): string {
  return label || (reward_id ? 'A prize' : 'No win');
}
