import { Button, CloseButton, Stack } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import classes from './repeater.module.css';

interface Props<Item> {
  readonly noun: string;
  readonly items: readonly Item[];
  /** What a new row starts as. */
  readonly blank: Item;
  readonly onChange: (items: Item[]) => void;
  readonly children: (index: number, item: Item) => ReactNode;
}

/** A list in a form: a row of inputs for each item. */
export function Repeater<Item>({ noun, items, blank, onChange, children }: Props<Item>): ReactNode {
  return (
    <Stack gap="xs">
      {items.map((item, index) => (
        <div key={index} className={classes.row} role="group" aria-label={`${noun} ${index + 1}`}>
          <div>{children(index, item)}</div>
          <CloseButton
            aria-label={`Remove ${noun} ${index + 1}`}
            onClick={() => onChange(items.toSpliced(index, 1))}
          />
        </div>
      ))}
      <Button
        variant="light"
        mr="auto"
        leftSection={<IconPlus size={16} />}
        onClick={() => onChange([...items, blank])}
      >
        Add {noun}
      </Button>
    </Stack>
  );
}
