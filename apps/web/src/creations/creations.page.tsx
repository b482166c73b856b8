import { Select, Textarea, TextInput, VisuallyHidden } from '@mantine/core';
import { IconBrush } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useMe } from '../accounts/use-user';
import { api } from '../api/api';
import { useApi, usePages } from '../api/use-api';
import { CardGrid } from '../covers/cards';
import { ask } from '../dialogs/ask';
import { AddButton } from '../forms/action';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';
import { choices, formatBytes } from '../layout/wording';
import { ITEM_TYPES, type WorkType } from '../store/content-types';
import { ItemCard } from '../store/item-card';

const USUAL_TYPE = 'hat' as WorkType;

export function CreationsPage(): ReactNode {
  const navigate = useNavigate();
  const query = usePages('catalog.listContents', {
    author_id: useMe().id,
    type: ITEM_TYPES,
    hidden: true,
  });
  const quota = useApi('assets.getQuota', {}).data;
  const create = (): void =>
    ask({
      title: 'New item',
      text: 'It starts as a draft. Files and a price come next.',
      initial: { name: '', type: USUAL_TYPE, description: '', game: '' },
      submit: async ({ game, ...values }) => {
        const parent_id = game ? (await api.catalog.getGame({ game })).id : undefined;
        await navigate(
          `/creations/${(await api.catalog.createContent({ ...values, parent_id })).id}`,
        );
      },
      action: 'Create',
      fields: (bind) => (
        <>
          <TextInput label="Title" data-autofocus {...bind('name')} />
          <Select label="Type" data={choices(ITEM_TYPES)} {...bind('type')} />
          <Textarea label="Description" rows={3} {...bind('description')} />
          <TextInput
            label="Made for"
            description="The last part of a game's address, if it is for one game"
            {...bind('game')}
          />
        </>
      ),
    });
  const empty = (
    <Notice icon={IconBrush} title="Make something">
      Hats, maps, models and sounds all sell in the store, or can be given away.
    </Notice>
  );
  const lead = quota
    ? `Your files take ${formatBytes(quota.used_bytes)} of ${formatBytes(quota.quota_bytes)}.`
    : 'What you have made.';
  return (
    <Page
      title="Store items"
      lead={lead}
      actions={<AddButton onClick={create}>New item</AddButton>}
    >
      <VisuallyHidden component="h2">Yours</VisuallyHidden>
      <CardGrid query={query} of="your items" empty={empty} dense>
        {(item) => <ItemCard key={item.id} item={item} to={`/creations/${item.id}`} />}
      </CardGrid>
    </Page>
  );
}
