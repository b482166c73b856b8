import { Alert } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';

export function Problem({ children, title }: { children?: string; title?: string }): ReactNode {
  if (!children) return null;
  return (
    <Alert
      color="red"
      title={title}
      icon={<IconAlertCircle />}
      style={{ overflowWrap: 'anywhere' }}
    >
      {children}
    </Alert>
  );
}
