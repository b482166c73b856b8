import { Text, ThemeIcon } from '@mantine/core';
import { IconFileZip } from '@tabler/icons-react';
import { type ChangeEvent, type ReactNode, useState } from 'react';
import classes from './drop-area.module.css';

interface Props {
  readonly onFile: (file: File) => void;
  readonly wanted?: {
    readonly prompt: string;
    readonly hint: string;
    readonly label: string;
    readonly accept?: string;
    readonly multiple?: boolean;
  };
}

const GAME_ZIP: NonNullable<Props['wanted']> = {
  prompt: 'Drop a zip here, or choose one',
  hint: 'Up to 1 GiB and 10,000 files',
  label: 'Zip of the game',
  accept: '.zip,application/zip',
};

/** The browser's own file input lies unseen over it, and takes drops, presses and keys. */
export function DropArea({ onFile, wanted = GAME_ZIP }: Props): ReactNode {
  const [hovered, setHovered] = useState(false);

  function take({ currentTarget: input }: ChangeEvent<HTMLInputElement>): void {
    for (const file of input.files ?? []) onFile(file);
    input.value = '';
  }

  return (
    <div className={classes.area} data-hovered={hovered || undefined}>
      <ThemeIcon variant="light" size={56} radius="50%" mx="auto" mb="sm">
        <IconFileZip size={30} stroke={1.5} />
      </ThemeIcon>
      <Text fw={600} size="lg">
        {wanted.prompt}
      </Text>
      <Text size="sm" c="dimmed">
        {wanted.hint}
      </Text>
      <input
        type="file"
        accept={wanted.accept}
        multiple={wanted.multiple}
        aria-label={wanted.label}
        onChange={take}
        onDragEnter={() => setHovered(true)}
        onDragLeave={() => setHovered(false)}
        onDrop={() => setHovered(false)}
      />
    </div>
  );
}
