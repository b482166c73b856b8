import { Button, VisuallyHidden } from '@mantine/core';
import { IconMoodSmile, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api/api';
import { usePages } from '../api/use-api';
import { Card, CardGrid } from '../covers/cards';
import { askToDelete } from '../dialogs/ask';
import { ActionMenu, perform } from '../forms/action';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';
import { Figure } from './figure';
import { type Character, looksOf } from './looks';

export function CharactersPage(): ReactNode {
  const add = (
    <Button component={Link} to="/me/characters/new" leftSection={<IconPlus size={18} />}>
      New character
    </Button>
  );
  const empty = (
    <Notice icon={IconMoodSmile} title="Who will you be?">
      Make a character, dress it from your inventory, and take it into any game that supports it.
    </Notice>
  );
  return (
    <Page
      title="Characters"
      lead="Your default one goes with you when you press Play."
      actions={add}
    >
      <VisuallyHidden component="h2">Yours</VisuallyHidden>
      <CardGrid
        query={usePages('player.listCharacters', {})}
        of="the characters"
        empty={empty}
        dense
      >
        {(character) => <CharacterCard key={character.id} character={character} />}
      </CardGrid>
    </Page>
  );
}

function CharacterCard({
  character: { id, name, is_default, properties, worn },
}: {
  character: Character;
}): ReactNode {
  const actions = {
    'Make default':
      !is_default && (() => perform(() => api.player.updateCharacter({ id, is_default: true }))),
    Delete: () =>
      askToDelete(
        name,
        () => api.player.deleteCharacter({ id }),
        'What it wears stays in your inventory.',
      ),
  };
  return (
    <Card
      to={`/me/characters/${id}`}
      title={name}
      art={
        <Figure
          name={name}
          looks={looksOf(properties)}
          worn={worn.map(({ content_id }) => content_id)}
        />
      }
      badge={is_default && 'Default'}
      menu={<ActionMenu of={name} actions={actions} />}
    >
      {worn.map((item) => item.name).join(', ') || 'No items'}
    </Card>
  );
}
