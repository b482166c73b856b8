import { Anchor, Button, Container, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { useApi, usePages } from '../api/use-api';
import { Comments } from '../comments/comments';
import { Reactions } from '../comments/reactions';
import { CardGrid } from '../covers/cards';
import { Columns } from '../layout/columns';
import { formatDay } from '../layout/dates';
import { Loaded } from '../layout/loaded';
import { Part } from '../layout/page';
import { PageTitle } from '../layout/page-title';
import { Tag } from '../layout/tag';
import { count, dotted, inWords } from '../layout/wording';
import { UserLink } from '../people/user-link';
import type { Content } from './content-types';
import { ItemArt } from './item-art';
import { ItemCard } from './item-card';
import { ItemFiles } from './item-files';
import classes from './item.module.css';
import { Offer } from './offer';

export function ItemPage(): ReactNode {
  const query = useApi('catalog.getContent', { id: Number(useParams()['id']) });
  return (
    <Container size={1080}>
      <Loaded query={query} of="the item" page>
        {(item) => <Item key={item.id} item={item} />}
      </Loaded>
    </Container>
  );
}

function Item({ item }: { item: Content }): ReactNode {
  const { id, name, type, slug, author, license, downloads } = item;
  return (
    <Stack gap="xl">
      <PageTitle>{name}</PageTitle>
      <div className={classes.head}>
        <ItemArt item={item} />
        <Stack>
          <div>
            <Text c="dimmed">
              <Anchor component={Link} to="/store" underline="always">
                Store
              </Anchor>{' '}
              / {inWords(type)}
            </Text>
            <Title fz={40}>{name}</Title>
            <Text c="dimmed">
              by <UserLink name={author.username} /> ·{' '}
              {dotted(
                formatDay(item.created_at),
                downloads > 0 && count(downloads, 'download'),
                license,
              )}
            </Text>
          </div>
          <Text className={classes.description}>{item.description}</Text>
          <Group gap={6}>
            {item.starred && <Tag tone="brand">Staff pick</Tag>}
            {item.restricted && <Tag tone="bad">Restricted</Tag>}
            {item.tags.map((tag) => (
              <Tag key={tag}>{tag}</Tag>
            ))}
          </Group>
          <Offer item={item} />
          <Group gap="xs">
            <Reactions content={item} />
            {slug && type === 'game' && (
              <Button component={Link} to={`/games/${slug}`} variant="default">
                Open the game
              </Button>
            )}
            {item.mine.editable && (
              <Button
                component={Link}
                to={type === 'game' ? `/manage/${slug}/details` : `/creations/${id}`}
                variant="default"
              >
                Edit
              </Button>
            )}
          </Group>
        </Stack>
      </div>
      {type === 'collection' && <Collected id={id} />}
      <Columns side={type !== 'game' && <ItemFiles id={id} />}>
        <Comments content={item} />
      </Columns>
    </Stack>
  );
}

function Collected({ id }: { id: number }): ReactNode {
  const query = usePages('catalog.listCollectionItems', { id });
  return (
    <Part title="In this collection">
      <CardGrid
        query={query}
        of="the collection"
        empty={<Text c="dimmed">Nothing yet.</Text>}
        dense
      >
        {(item) => <ItemCard key={item.id} item={item} />}
      </CardGrid>
    </Part>
  );
}
