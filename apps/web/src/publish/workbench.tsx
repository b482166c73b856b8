import { Container, Paper, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { PageTitle } from '../layout/page-title';
import classes from './workbench.module.css';

interface Props {
  readonly title: string;
  readonly lead: string;
  readonly side: ReactNode;
  readonly children: ReactNode;
}

/** A developer's page: the work on one side, and how the game looks to players on the other. */
export function Workbench({ title, lead, side, children }: Props): ReactNode {
  return (
    <Container size={1020}>
      <PageTitle>{title}</PageTitle>
      <Title>{title}</Title>
      <Text c="dimmed">{lead}</Text>
      <div className={classes.columns}>
        <Paper className={classes.work}>{children}</Paper>
        <aside>{side}</aside>
      </div>
    </Container>
  );
}
