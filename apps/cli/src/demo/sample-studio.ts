import type { Client } from '@playfield/sdk';

const PLANETS = { Ember: 40, Tide: 64, Moss: 28 };

/** Gives the demo's game what a developer would set up for it. */
export async function furnish(api: Client, game: string): Promise<void> {
  await Promise.all([addLiveOps(api, game), addWorld(api, game)]);
}

async function addLiveOps(api: Client, game: string): Promise<void> {
  for (const module_key of ['variables', 'notification'] as const)
    await api.game.connectModule({ game, module_key });
  await api.game.setVariable({ game, key: 'greeting', value: 'Welcome aboard' });
  await api.game.setVariable({ game, key: 'star_values', value: [10, 20, 40] });
  await api.game.createNotification({
    game,
    name: 'Records',
    variables: ['score'],
    descriptions: [{ language: 'en', description: '{{login}} has reached {{score}} points.' }],
    entries: [{ time_second: 30, login: 'player1', image: 'trophy.png', values: { score: '120' } }],
  });
}

async function addWorld({ game: games, world }: Client, game: string): Promise<void> {
  const { id } = await games.createWorld({ game, name: 'Inner system' });
  const { entity_type_uuid: type } = await world.createEntityType({
    id,
    name: 'Planet',
    attributes: [
      { name: 'name', datatype: 'STRING' },
      { name: 'radius', datatype: 'INT', value: 1 },
    ],
  });
  const ends = { start_node_entity_type_uuid: type, end_node_entity_type_uuid: type };
  const { relationship_type_uuid } = await world.createRelationshipType({
    id,
    name: 'Leads to',
    ...ends,
  });
  let last: string | undefined;
  for (const [name, radius] of Object.entries(PLANETS)) {
    const attributes = [
      { name: 'name', value: name },
      { name: 'radius', value: radius },
    ];
    const { entity_instance_uuid: next } = await world.createEntity({
      id,
      entity_type_uuid: type,
      attributes,
    });
    if (last)
      await world.createRelationship({
        id,
        relationship_type_uuid,
        start_node_entity_instance_uuid: last,
        end_node_entity_instance_uuid: next,
      });
    last = next;
  }
}
