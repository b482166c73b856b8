import { ActionIcon, CopyButton, Textarea } from '@mantine/core';
import { IconCheck, IconCopy } from '@tabler/icons-react';
import type { ReactNode } from 'react';

export function Copyable({ label, value }: { label: string; value: string }): ReactNode {
  const copy = (
    <CopyButton value={value}>
      {({ copied, copy }) => (
        <ActionIcon variant="subtle" aria-label={copied ? 'Copied' : 'Copy'} onClick={copy}>
          {copied ? <IconCheck size={18} /> : <IconCopy size={18} />}
        </ActionIcon>
      )}
    </CopyButton>
  );
  return (
    <Textarea
      label={label}
      value={value}
      readOnly
      autosize
      rightSection={copy}
      rightSectionPointerEvents="all"
      styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
      onFocus={({ currentTarget }) => currentTarget.select()}
    />
  );
}
