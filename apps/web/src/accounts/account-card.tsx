import { Container, Paper, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Mosaic } from '../covers/mosaic';
import { PageTitle } from '../layout/page-title';
import classes from './account-card.module.css';

interface Props {
  readonly title: string;
  readonly lead: ReactNode;
  readonly children: ReactNode;
}

export function AccountCard({ title, lead, children }: Props): ReactNode {
  return (
    <Container size={940}>
      <PageTitle>{title}</PageTitle>
      <Paper className={classes.card}>
        <Stack className={classes.form} gap="lg">
          <div>
            <Title>{title}</Title>
            <Text c="dimmed">{lead}</Text>
          </div>
          {children}
        </Stack>
        <div className={classes.art}>
          <Mosaic seed={title} columns={4} rows={5} palette={0} />
        </div>
      </Paper>
    </Container>
  );
}
