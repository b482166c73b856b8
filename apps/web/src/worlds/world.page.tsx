import { Button, FileInput, Select, SimpleGrid } from '@mantine/core';
import type { Input, Schema } from '@playfield/sdk';
import { IconCube } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { api } from '../api/api';
import { saveJson } from '../api/save-json';
import { useApi, usePages } from '../api/use-api';
import { ask } from '../dialogs/ask';
import { ActionButton } from '../forms/action';
import { parseJson, refuseField } from '../forms/refusals';
import { Loaded } from '../layout/loaded';
import { Notice } from '../layout/notice';
import { Page, Part } from '../layout/page';
import { Stat } from '../layout/stat';
import { useFilter } from '../lists/filters';
import { PagedRows } from '../lists/rows';
import { EntityRow } from './entity';

type World = Schema<'World'>;

const REFRESH_MS = 5_000;
const COUNTS = {
  entity_instances: 'Entities',
  entity_types: 'Entity types',
  relationship_instances: 'Relationships',
  relationship_types: 'Relationship types',
};

export function WorldPage(): ReactNode {
  return (
    <Loaded
      query={useApi('game.getWorld', { id: Number(useParams()['id']) }, REFRESH_MS)}
      of="the world"
      page
    >
      {(world) => <WorldView world={world} />}
    </Loaded>
  );
}

function WorldView({ world }: { world: World }): ReactNode {
  const { id, name, counts } = world;
  const [type_uuid, setType] = useFilter('type');
  const types = useApi('world.listEntityTypes', { id }, REFRESH_MS).data ?? [];
  const names = new Map(types.map((type) => [type.entity_type_uuid, type.name]));
  const actions = (
    <>
      <Button variant="default" onClick={() => askToImport(world)}>
        Import
      </Button>
      <ActionButton run={async () => saveJson(`world-${id}.json`, await api.world.export({ id }))}>
        Export
      </ActionButton>
      <ActionButton
        variant="light"
        run={() => api.game.publishWorld({ id })}
        done="It is a version among your store items now."
      >
        Publish
      </ActionButton>
    </>
  );
  const filter = (
    <Select
      aria-label="Type"
      placeholder="Every type"
      allowDeselect
      searchable
      data={[...names].map(([value, label]) => ({ value, label }))}
      value={type_uuid ?? null}
      onChange={setType}
    />
  );
  const empty = (
    <Notice icon={IconCube} title="No entities">
      Import a document, or write to /v1/worlds/{id} from your game's server.
    </Notice>
  );
  return (
    <Page title={name} lead="Read again every five seconds." actions={actions}>
      <SimpleGrid cols={{ base: 2, sm: 4 }}>
        {Object.entries(COUNTS).map(([kind, label]) => (
          <Stat key={kind} label={label}>
            {counts[kind as keyof typeof COUNTS].toLocaleString()}
          </Stat>
        ))}
      </SimpleGrid>
      <Part title="Entities" actions={filter}>
        <PagedRows
          query={usePages('game.listWorldEntities', { id, type_uuid }, REFRESH_MS)}
          of="the entities"
          empty={empty}
        >
          {(entity) => (
            <EntityRow
              key={entity.entity_instance_uuid}
              world={id}
              entity={entity}
              typeNames={names}
            />
          )}
        </PagedRows>
      </Part>
    </Page>
  );
}

function askToImport({ id, name }: World): void {
  ask({
    title: `Import into ${name}`,
    text: 'The document takes the place of all that is in this world.',
    initial: { file: null as File | null },
    submit: async ({ file }) => {
      if (!file) throw refuseField('file', 'Choose a file.');
      return api.world.import({
        ...parseJson<Input<'world.import'>>('file', await file.text()),
        id,
      });
    },
    action: 'Replace the world',
    danger: true,
    fields: (bind) => (
      <FileInput
        label="Document"
        placeholder="An export, as JSON"
        accept=".json"
        {...bind('file')}
      />
    ),
  });
}
