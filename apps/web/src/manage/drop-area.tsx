import { Text, ThemeIcon } from '@mantine/core';
import { IconFileZip } from '@tabler/icons-react';
import { type ChangeEvent, type ReactNode, useState } from 'react';
import classes from './drop-area.module.css';

/** The browser's own file input lies unseen over it, and takes drops, presses and keys. */
export function DropArea({ onFile }: { onFile: (file: File) => void }): ReactNode {
  const [hovered, setHovered] = useState(false);

  function take({ currentTarget: input }: ChangeEvent<HTMLInputElement>): void {
    const file = input.files?.[0];
    if (file) onFile(file);
    input.value = '';
  }

  return (
    <div className={classes.area} data-hovered={hovered || undefined}>
      <ThemeIcon variant="light" size={56} radius="50%" mx="auto" mb="sm">
        <IconFileZip size={30} stroke={1.5} />
      </ThemeIcon>
      <Text fw={600} size="lg">
        Drop a zip here, or choose one
      </Text>
      <Text size="sm" c="dimmed">
        Up to 1 GiB and 10,000 files
      </Text>
      <input
        type="file"
        accept=".zip,application/zip"
        aria-label="Zip of the game"
        onChange={take}
        onDragEnter={() => setHovered(true)}
        onDragLeave={() => setHovered(false)}
        onDrop={() => setHovered(false)}
      />
    </div>
  );
}
