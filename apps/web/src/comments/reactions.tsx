import { Button, Group } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconHeart, IconThumbDown, IconThumbUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useSignedIn } from '../accounts/use-signed-in';
import { api } from '../api/api';
import { ActionMenu, perform } from '../forms/action';
import { askToReport } from './ask-to-report';

/** Votes, the favourite mark, and the way to report. */
export function Reactions({ content }: { content: Schema<'Content'> }): ReactNode {
  const { id, name, votes, favorites, mine } = content;
  const signedIn = useSignedIn();
  const vote = (vote: 'up' | 'down'): Promise<unknown> =>
    mine.vote === vote ? api.catalog.removeVote({ id }) : api.catalog.vote({ id, vote });
  const favorite = (): Promise<unknown> =>
    mine.favorite ? api.catalog.removeFavorite({ id }) : api.catalog.addFavorite({ id });
  const buttons = [
    ['Vote up', IconThumbUp, votes.up, mine.vote === 'up', () => vote('up')],
    ['Vote down', IconThumbDown, votes.down, mine.vote === 'down', () => vote('down')],
    ['Favourite', IconHeart, favorites, mine.favorite, favorite],
  ] as const;

  return (
    <Group gap={6} wrap="nowrap">
      {buttons.map(([label, Icon, total, pressed, run]) => (
        <Button
          key={label}
          px="sm"
          variant={pressed ? 'light' : 'default'}
          aria-label={`${label}: ${total}`}
          aria-pressed={pressed}
          leftSection={<Icon size={18} />}
          onClick={signedIn(() => perform(run))}
        >
          {total.toLocaleString()}
        </Button>
      ))}
      <ActionMenu
        of={name}
        actions={{ Report: !mine.editable && signedIn(() => askToReport(id, name)) }}
      />
    </Group>
  );
}
