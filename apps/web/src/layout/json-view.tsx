import { Code } from '@mantine/core';
import type { ReactNode } from 'react';

export function JsonView({ value }: { value: unknown }): ReactNode {
  return (
    <Code block style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
      {typeof value === 'string' ? value : JSON.stringify(value, null, 2)}
    </Code>
  );
}
