import { Avatar } from '@mantine/core';
import type { ReactNode } from 'react';

export function UserAvatar({ name, size }: { name: string; size: number }): ReactNode {
  return (
    <Avatar name={name} color="initials" size={size} aria-hidden fz={size / 2.2}>
      {[...name][0]?.toUpperCase()}
    </Avatar>
  );
}
