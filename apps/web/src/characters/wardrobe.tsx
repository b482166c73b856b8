import { Anchor, SimpleGrid, Text, UnstyledButton } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useMe } from '../accounts/use-user';
import { usePages } from '../api/use-api';
import { OwnedArt, type Ownership } from '../belongings/owned-art';
import { Panel } from '../layout/page';
import { PagedList } from '../lists/paged-list';
import { WEARABLE_TYPES } from '../store/content-types';
import classes from './wardrobe.module.css';

interface Props {
  /** The content of type `character` that it is built on. */
  readonly base: number | null;
  readonly worn: number[];
  readonly onChange: (change: { content_id: number | null } | { worn_ids: number[] }) => void;
}

export function Wardrobe({ base, worn, onChange }: Props): ReactNode {
  const query = usePages('catalog.listInventory', {
    user_id: useMe().id,
    type: [...WEARABLE_TYPES, 'character'],
  });
  function toggle({ content_id: id, content }: Ownership): void {
    if (content.type === 'character') onChange({ content_id: id === base ? null : id });
    else
      onChange({
        worn_ids: worn.includes(id) ? worn.filter((other) => other !== id) : [...worn, id],
      });
  }

  const empty = (
    <Text c="dimmed">
      You own nothing to wear yet.{' '}
      <Anchor component={Link} to="/store?shelf=wear" underline="always">
        The store has plenty.
      </Anchor>
    </Text>
  );
  return (
    <Panel title="Wardrobe">
      <PagedList query={query} of="the wardrobe" empty={empty}>
        {(copies) => (
          <SimpleGrid cols={{ base: 3, xs: 5 }} spacing="xs">
            {copies.map((copy) => (
              <UnstyledButton
                key={copy.id}
                className={classes.piece}
                aria-pressed={copy.content_id === base || worn.includes(copy.content_id)}
                onClick={() => toggle(copy)}
              >
                <OwnedArt copy={copy} />
                {copy.content.name}
              </UnstyledButton>
            ))}
          </SimpleGrid>
        )}
      </PagedList>
    </Panel>
  );
}
