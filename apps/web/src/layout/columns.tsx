import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './columns.module.css';

interface Props {
  readonly side: ReactNode;
  /** Whether the side comes first where the two are stacked. */
  readonly sideFirst?: boolean;
  readonly children: ReactNode;
}

/** A page's matter, with a narrow column beside it where there is room. */
export function Columns({ side, sideFirst, children }: Props): ReactNode {
  return (
    <div className={classes.columns} data-side-first={sideFirst || undefined}>
      <Stack gap="lg">{children}</Stack>
      <Stack gap="lg">{side}</Stack>
    </div>
  );
}
