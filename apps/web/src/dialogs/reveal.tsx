import { Button, Stack, Text } from '@mantine/core';
import { Copyable } from '../forms/copyable';
import { closeDialog, openDialog } from './dialog-store';

/** Shows secrets that the platform gives once, by their labels. */
export function reveal(title: string, secrets: Readonly<Record<string, string>>): void {
  openDialog(
    title,
    <Stack>
      <Text c="dimmed">Copy this now, and keep it safe. It is not shown again.</Text>
      {Object.entries(secrets).map(([label, value]) => (
        <Copyable key={label} label={label} value={value} />
      ))}
      <Button ml="auto" onClick={() => closeDialog()} autoFocus>
        Done
      </Button>
    </Stack>,
  );
}
