import { Group, Paper } from '@mantine/core';
import type { ReactNode } from 'react';
import { Mosaic } from '../covers/mosaic';
import classes from './banner.module.css';

interface Props {
  readonly seed: string;
  readonly palette: number;
  readonly picture: ReactNode;
  readonly actions: ReactNode;
  readonly children: ReactNode;
}

/** The head of a user's or a team's page. */
export function Banner({ seed, palette, picture, actions, children }: Props): ReactNode {
  return (
    <Paper className={classes.banner}>
      <div className={classes.pattern}>
        <Mosaic seed={seed} columns={16} rows={2} palette={palette} />
      </div>
      <div className={classes.body}>
        <div className={classes.picture}>{picture}</div>
        <div className={classes.words}>{children}</div>
        <Group gap="xs" mt={6}>
          {actions}
        </Group>
      </div>
    </Paper>
  );
}
