import { Button, Text, Title } from '@mantine/core';
import { useReducedMotion } from '@mantine/hooks';
import type { Schema } from '@playfield/sdk';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useRef } from 'react';
import { api } from '../api/api';
import { explain } from '../api/failures';
import { refresh } from '../api/query-client';
import { newKey } from '../forms/form';
import { formatDistance } from '../layout/dates';
import { count } from '../layout/wording';
import { labelOf, WheelFace } from './wheel-face';
import classes from './wheel-game.module.css';

type Wheel = Schema<'Wheel'>;

const TURNS = 5;
const SPIN = {
  duration: 4_500,
  easing: 'cubic-bezier(0.15, 0.6, 0.1, 1)',
  fill: 'forwards',
} as const;

/** The platform draws the result. The wheel then turns to it. */
export function WheelGame({ wheel }: { wheel: Wheel }): ReactNode {
  const { id, tenant_id, name, description, config, resolved_theme, allowance } = wheel;
  const disc = useRef<SVGGElement>(null);
  const angle = useRef(0);
  // Kept until an answer comes, so that pressing again after a lost one spends no second spin.
  const key = useRef<string>(null);
  const still = useReducedMotion();

  const spin = useMutation({
    mutationFn: async () => {
      const result = await api.engagement.spinWheel({
        id,
        tenant_id,
        idempotency_key: (key.current ??= newKey()),
      });
      key.current = null;
      const from = angle.current;
      const place = (result.segment_index + (Math.random() - 0.5) * 0.7) / config.segments.length;
      angle.current = 360 * (Math.ceil(from / 360) + TURNS - place);
      const rotate = [`${from}deg`, `${angle.current}deg`];
      await disc.current?.animate({ rotate }, { ...SPIN, ...(still && { duration: 0 }) }).finished;
      return result;
    },
    onSettled: () => refresh(),
  });

  function outcome(): string {
    if (spin.error) return explain(spin.error);
    if (!spin.data) return '';
    return spin.data.reward_item ? `You won ${spin.data.reward_item.name}!` : 'No luck this time.';
  }

  const spent = allowance?.can_spin === false && !spin.isPending;
  return (
    <section className={classes.game} aria-label={name}>
      <div className={classes.wheel}>
        <WheelFace labels={config.segments.map(labelOf)} theme={resolved_theme} disc={disc} />
      </div>
      <div>
        <Title order={2} fz={36}>
          {name}
        </Title>
        <Text className={classes.note}>{description}</Text>
        <Text role="status" className={classes.outcome}>
          {outcome()}
        </Text>
        {!spent && (
          <Button
            size="xl"
            color="var(--gold)"
            c="var(--night)"
            aria-busy={spin.isPending}
            onClick={() => spin.isPending || spin.mutate()}
          >
            {spin.isPending ? 'Spinning…' : 'Spin'}
          </Button>
        )}
        <Text className={classes.note} mt="sm">
          {allowance && describe(allowance)}
        </Text>
      </div>
    </section>
  );
}

function describe({ can_spin, spins_left, next_spin_at }: NonNullable<Wheel['allowance']>): string {
  if (next_spin_at) return `Your next spin is ${formatDistance(next_spin_at)}.`;
  if (!can_spin) return 'You have had all of your spins.';
  return spins_left === null ? '' : `${count(spins_left, 'spin')} left`;
}
