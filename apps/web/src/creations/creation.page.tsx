import { Button, Group, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, Navigate, useNavigate, useParams } from 'react-router';
import { api } from '../api/api';
import { useApi } from '../api/use-api';
import { askToDelete } from '../dialogs/ask';
import { ActionMenu } from '../forms/action';
import { Loaded } from '../layout/loaded';
import { Page, Panel } from '../layout/page';
import { Stat } from '../layout/stat';
import { dotted, inWords } from '../layout/wording';
import { ListingForm } from '../manage/listing-form';
import { Revisions } from '../manage/revisions';
import type { Content } from '../store/content-types';
import { ItemArt } from '../store/item-art';
import { RevisionForm } from './revision-form';

export function CreationPage(): ReactNode {
  return (
    <Loaded
      query={useApi('catalog.getContent', { id: Number(useParams()['id']) })}
      of="the item"
      page
    >
      {(item) =>
        item.mine.editable ? (
          <Creation key={item.id} item={item} />
        ) : (
          <Navigate to={`/store/${item.id}`} replace />
        )
      }
    </Loaded>
  );
}

function Creation({ item }: { item: Content }): ReactNode {
  const { id, name } = item;
  const navigate = useNavigate();
  const remove = (): void =>
    askToDelete(
      name,
      () =>
        api.catalog.deleteContent({ id }).then(() => navigate('/creations', { flushSync: true })),
      'This cannot be undone. What others own cannot be deleted.',
    );
  const actions = (
    <>
      <Button component={Link} to={`/store/${id}`} variant="default">
        See it in the store
      </Button>
      <ActionMenu of={name} actions={{ Delete: remove }} />
    </>
  );
  return (
    <Page
      title={name}
      lead={dotted(inWords(item.type), !item.published && 'A draft')}
      actions={actions}
    >
      <Group align="start">
        <ItemArt item={item} size={92} />
        <SimpleGrid cols={3} spacing="xs" flex="1 1 320px">
          <Stat label="Sold">{item.sold.toLocaleString()}</Stat>
          <Stat label="Downloads">{item.downloads.toLocaleString()}</Stat>
          <Stat label="Favourites">{item.favorites.toLocaleString()}</Stat>
        </SimpleGrid>
      </Group>
      <Panel title="Listing" lead="On sale without a price, it is free.">
        <ListingForm content={item} />
      </Panel>
      <Panel
        title="Upload a version"
        lead="It replaces the files of the last one. Owners keep access to both."
      >
        <RevisionForm id={id} />
      </Panel>
      <Revisions id={id} />
    </Page>
  );
}
