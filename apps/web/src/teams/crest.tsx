import { Avatar } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import type { ReactNode } from 'react';
import { paletteOf } from '../covers/mosaic';

export type Team = Schema<'Team'>;

export function Crest({ team: { id, tag }, size }: { team: Team; size: number }): ReactNode {
  const placeholder = { fontSize: size / 3.6, background: paletteOf(id)[0], color: '#fff' };
  return (
    <Avatar size={size} styles={{ placeholder }} aria-hidden>
      {[...tag].slice(0, 4).join('')}
    </Avatar>
  );
}
