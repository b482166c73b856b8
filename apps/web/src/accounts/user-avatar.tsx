import { Avatar } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props {
  readonly name: string;
  readonly size: number;
  readonly src?: string | null;
}

export function UserAvatar({ name, size, src }: Props): ReactNode {
  return (
    <Avatar src={src} alt="" name={name} color="initials" size={size} aria-hidden fz={size / 2.2}>
      {[...name][0]?.toUpperCase()}
    </Avatar>
  );
}
