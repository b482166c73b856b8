import { Button, Group, Stack, Table, Text } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconArrowLeft, IconArrowRight, IconCube } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useApi, usePages } from '../api/use-api';
import { openDialog } from '../dialogs/dialog-store';
import { Loaded } from '../layout/loaded';
import { Part } from '../layout/page';
import { Tag } from '../layout/tag';
import { dotted } from '../layout/wording';
import { PagedRows, Row } from '../lists/rows';

type Entity = Schema<'EntityInstance'>;

interface Place {
  readonly world: number;
  /** By the type's UUID. */
  readonly typeNames: ReadonlyMap<string, string>;
}

export function EntityRow({ entity, ...place }: Place & { entity: Entity }): ReactNode {
  const { entity_instance_uuid: uuid, entity_type_uuid, attributes } = entity;
  const title = nameOf(entity);
  const detail = (
    <Text inherit lineClamp={2}>
      {dotted(...attributes.map(({ name, value }) => name !== 'name' && `${name}: ${value}`))}
    </Text>
  );
  return (
    <Row
      icon={IconCube}
      title={title}
      tags={<Tag tone="brand">{place.typeNames.get(entity_type_uuid)}</Tag>}
      detail={detail}
    >
      <Button
        variant="default"
        aria-label={`Inspect ${title}`}
        onClick={() => inspect(place, uuid, title)}
      >
        Inspect
      </Button>
    </Row>
  );
}

function nameOf({ entity_instance_uuid, attributes }: Entity): string {
  return attributes.find(({ name }) => name === 'name')?.value || entity_instance_uuid.slice(0, 8);
}

function inspect(place: Place, uuid: string, title: string): void {
  openDialog(title, <Inspector place={place} uuid={uuid} />, true);
}

function Inspector({ place, uuid }: { place: Place; uuid: string }): ReactNode {
  const id = place.world;
  const types = useApi('world.listRelationshipTypes', { id }).data;
  return (
    <Stack>
      <Loaded query={useApi('world.getEntity', { id, uuid })} of="the entity">
        {(entity) => (
          <>
            <Text c="dimmed" size="sm">
              {dotted(place.typeNames.get(entity.entity_type_uuid), uuid)}
            </Text>
            <Table
              layout="fixed"
              style={{ overflowWrap: 'anywhere' }}
              data={{ head: ['Attribute', 'Value', 'Kind'], body: entity.attributes.map(cellsOf) }}
            />
          </>
        )}
      </Loaded>
      <Part title="Relationships">
        <PagedRows
          query={usePages('game.listWorldRelationships', { id, node_uuid: uuid })}
          of="the relationships"
          empty={
            <Text c="dimmed" p="md">
              None.
            </Text>
          }
        >
          {({
            relationship_instance_uuid: key,
            relationship_type_uuid: type,
            start_node_entity_instance_uuid: start,
            end_node_entity_instance_uuid: end,
          }) => (
            <Row
              key={key}
              icon={start === uuid ? IconArrowRight : IconArrowLeft}
              title={types?.find((it) => it.relationship_type_uuid === type)?.name}
              detail={start === uuid ? 'Outgoing' : 'Incoming'}
            >
              <Neighbour place={place} uuid={start === uuid ? end : start} />
            </Row>
          )}
        </PagedRows>
      </Part>
    </Stack>
  );
}

function cellsOf({ name, value, datatype, features, inherited }: Schema<'Attribute'>): ReactNode[] {
  const marks = [
    datatype,
    ...Object.keys(features).filter((feature) => features[feature]),
    ...(inherited?.value ? ['inherited'] : []),
  ];
  const tags = (
    <Group gap={4}>
      {marks.map((mark) => (
        <Tag key={mark}>{mark}</Tag>
      ))}
    </Group>
  );
  return [name, value, tags];
}

function Neighbour({ place, uuid }: { place: Place; uuid: string }): ReactNode {
  const entity = useApi('world.getEntity', { id: place.world, uuid }).data;
  const title = entity ? nameOf(entity) : uuid.slice(0, 8);
  return (
    <Button variant="light" onClick={() => inspect(place, uuid, title)}>
      {title}
    </Button>
  );
}
