import { Button, Code, Container, Paper, Stack, Text, Textarea, TextInput } from '@mantine/core';
import { IconArrowRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../api/api';
import { refresh } from '../api/query-client';
import { Cover } from '../covers/cover';
import { Problem } from '../forms/problem';
import { useApiForm } from '../forms/use-api-form';
import { Columns } from '../layout/columns';
import { Page } from '../layout/page';

export function NewGamePage(): ReactNode {
  const navigate = useNavigate();
  const { fields, onSubmit, sending, problem } = useApiForm(
    { name: '', description: '' },
    async (values) => {
      const { slug } = await api.catalog.createGame(values);
      await refresh();
      await navigate(`/manage/${slug}`, { replace: true });
    },
  );
  const preview = (
    <div>
      <Cover
        game={{ id: 0, name: fields.values.name.trim() || 'Your game', latest_version: null }}
      />
      <Text size="sm" c="dimmed" mt="sm">
        Your game gets a cover like this one, until its zip brings a <Code>thumbnail.png</Code>.
      </Text>
    </div>
  );

  return (
    <Container size={1020}>
      <Page title="Publish a game" lead="Name it first. The zip comes next.">
        <Columns side={preview}>
          <Paper p="xl">
            <form onSubmit={onSubmit}>
              <Stack>
                <TextInput
                  label="Name"
                  description="The game's address is made from it, and never changes"
                  size="md"
                  autoFocus
                  {...fields.getInputProps('name')}
                />
                <Textarea
                  label="Description"
                  description="What it is, and how it is played"
                  size="md"
                  rows={6}
                  resize="vertical"
                  {...fields.getInputProps('description')}
                />
                <Problem>{problem}</Problem>
                <Button
                  type="submit"
                  size="md"
                  ml="auto"
                  loading={sending}
                  rightSection={<IconArrowRight size={18} />}
                >
                  Create game
                </Button>
              </Stack>
            </form>
          </Paper>
        </Columns>
      </Page>
    </Container>
  );
}
